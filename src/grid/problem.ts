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
  | 'wrong-method'
  | 'not-acceptable'
  | 'stalled'
  | 'precondition-failed'
  | 'too-large'
  | 'unsupported-format'
  | 'unsatisfiable-range'
  | 'unknown-expectation'
  | 'unknown-transfer-coding'
  | 'internal'
  | 'worker-died'
  | 'damaged-surface'
  | 'busy'
  | 'shutting-down'
  | 'store-unavailable'
  | 'store-full';

const MAX_POINTER = 200;

/** A user's text may hold controls that a terminal would obey, or that turn the words around it. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The values that a file offers for an option, so that a program can put them in a menu. */
export interface Choice {
  option: string;
  /** For `select`: the dimension or column. */
  name?: string;
  values: string[];
}

/** A refusal whose message tells the user what is wrong and what to do about it. */
export class Problem extends Error {
  override readonly name = 'Problem';
  /** A JSON Pointer to the faulty value, as if the request were nested JSON. */
  readonly pointer: string | undefined;
  readonly choices: Choice[] | undefined;

  constructor(
    readonly code: ProblemCode,
    detail: string,
    pointer?: string,
    options?: ErrorOptions & { choices?: Choice[] },
  ) {
    super(printable(detail), options);
    this.choices = options?.choices;
    // A pointer that is cut or escaped would point at nothing.
    this.pointer =
      pointer && pointer.length <= MAX_POINTER && printable(pointer) === pointer ? pointer : undefined;
  }
}

export function pointerTo(...path: (string | number)[]): string {
  return path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

/** A user's text, quoted and cut to a length that suits a message. */
export function quote(text: string): string {
  return printable(JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text));
}
