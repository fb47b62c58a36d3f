/** In the order in which they are told. A file that was misread comes first, since it may explain the rest. */
export const WARNING_CODES = [
  'axes-look-like-data',
  'constant-values',
  'nodata-suspected',
  'overshoot',
  'close-nodes',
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

export function inOrder(warnings: Warning[]): Warning[] {
  return warnings.toSorted((a, b) => WARNING_CODES.indexOf(a.code) - WARNING_CODES.indexOf(b.code));
}
