import type { WarningCode } from './warning.ts';

export type ProblemCode =
  | WarningCode
  | 'malformed'
  | 'ambiguous'
  | 'unknown-key'
  | 'invalid-option'
  | 'conflict'
  | 'missing'
  | 'not-a-number'
  | 'wrong-shape'
  | 'invalid-axis'
  | 'incomplete-grid'
  | 'not-periodic'
  | 'outside-domain'
  | 'overflow'
  | 'unauthorized'
  | 'foreign-origin'
  | 'unknown-route'
  | 'unknown-surface'
  | 'not-acceptable'
  | 'stalled'
  | 'too-large'
  | 'unsupported-format'
  | 'internal'
  | 'worker-died'
  | 'damaged-surface'
  | 'busy'
  | 'shutting-down'
  | 'store-unavailable'
  | 'store-full';

/** A refusal whose message tells the user what is wrong and what to do about it. */
export class Problem extends Error {
  override readonly name = 'Problem';

  constructor(
    readonly code: ProblemCode,
    detail: string,
    /** A JSON Pointer to the faulty value, as if the request were nested JSON. */
    readonly pointer?: string,
    options?: ErrorOptions,
  ) {
    super(detail, options);
  }
}

export function pointerTo(...path: (string | number)[]): string {
  return path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

/** A user's text, quoted and cut to a length that suits a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
