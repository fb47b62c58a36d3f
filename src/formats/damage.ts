import { Problem } from '../grid/problem.ts';

/** `subject` is the file or a part of it, as a sentence starts with it. */
export function damaged(subject: string, fault: string, cause?: unknown): Problem {
  const detail = `${subject} is damaged or cut short: ${fault}. Save it again, and send all of it as binary: with curl, --data-binary in place of -d.`;
  return new Problem('malformed', detail, undefined, { cause });
}
