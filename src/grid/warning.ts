export type WarningCode =
  'nodata-suspected' | 'overshoot' | 'close-nodes' | 'axes-look-like-data' | 'constant-values';

/** A sign that an answer, right as it is, is not what the user meant. */
export interface Warning {
  code: WarningCode;
  detail: string;
  pointer?: string;
}
