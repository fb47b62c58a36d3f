import { Problem, quote } from '../grid/problem.ts';

export const ID_PATTERN = /^[0-9a-f]{64}$/;

/** Stands between a user's text and any path or key. */
export function checkId(id: string, pointer = '/id'): string {
  if (ID_PATTERN.test(id)) return id;
  const detail = `${quote(id)} is not a surface's id. Use the 64 lower-case hex digits that POST /surface answered with.`;
  throw new Problem('invalid-option', detail, pointer);
}
