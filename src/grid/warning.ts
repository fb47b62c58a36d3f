const WARNING_CODES = [
  'nodata-suspected',
  'overshoot',
  'close-nodes',
  'axes-look-like-data',
  'constant-values',
] as const;

export type WarningCode = (typeof WARNING_CODES)[number];

/** A sign that an answer, right as it is, is not what the user meant. */
export interface Warning {
  code: WarningCode;
  detail: string;
  pointer?: string;
}

export function isWarning(value: unknown): value is Warning {
  const { code, detail, pointer = '' } = Object(value);
  return WARNING_CODES.includes(code) && typeof detail === 'string' && typeof pointer === 'string';
}
