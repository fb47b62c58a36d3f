import { Problem } from './problem.ts';

export const LIMITS = {
  nodes: { most: 2 ** 24, of: 'nodes a grid' },
  axis: { most: 2 ** 20, of: 'nodes an axis' },
  points: { most: 2 ** 24, of: 'points or grid pairs a request' },
  regions: { most: 2 ** 16, of: 'regions a request' },
  body: { most: 512 * 2 ** 20, of: 'bytes a body (512 MiB), after decompression' },
  depth: { most: 8, of: 'levels of nesting in JSON' },
  text: { most: 2 ** 16, of: 'bytes of JSON outside its arrays of numbers' },
} as const;

export type Limit = keyof typeof LIMITS;

/** Refuses `count` when it is past the limit. `subject` names what was counted: "z", "The body". */
export function enforceLimit(limit: Limit, count: number, subject: string, pointer?: string): void {
  const { most, of } = LIMITS[limit];
  if (count <= most) return;
  const advice =
    limit === 'depth'
      ? 'A grid needs only three: {"z": [[1, 2], [3, 4]]}. Take the extra brackets out.'
      : 'Send less at a time.';
  const detail = `${subject} reaches ${count}, past the limit of ${most} ${of}. ${advice}`;
  throw new Problem('too-large', detail, pointer);
}
