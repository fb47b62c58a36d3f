// The second file of a command: its points or regions.
import type { Fields } from '../grid/fields.ts';
import { Problem, printable } from '../grid/problem.ts';
import { isTargetName } from '../grid/targets.ts';
import type { Endpoint } from '../intake/endpoint.ts';
import type { Intake } from '../intake/intake.ts';
import { sortQuery } from '../intake/query.ts';
import { rowListOf } from '../operations/operation.ts';
import type { Work } from '../pool/work.ts';
import type { ComputeCommand } from './compute-flags.ts';
import { flagOf, Misuse } from './flags.ts';
import { readFile } from './input.ts';

/** JSON's lists x and y are a grid's elsewhere, and here the columns of the points. */
function targetsIn({ arrays, options }: Intake, { targets }: Endpoint): Fields['arrays'] {
  const [option] = Object.keys(options);
  if (option)
    throw new Problem('conflict', `It also sets an option. Take that out, and give it as ${flagOf(option)}.`);
  const isGrid = arrays.x && arrays.y && arrays.z;
  const entries = Object.entries(arrays).map(([name, array]) => {
    const target = targets.find((each) => each === name || each === `points${name.toUpperCase()}`);
    if (target && !isGrid) return [target, array];
    throw new Problem(
      'conflict',
      'It holds a grid, or a part of one. Give a file that only says where to look.',
    );
  });
  return Object.fromEntries(entries);
}

export async function readList(
  { list, grid }: ComputeCommand,
  endpoint: Endpoint,
  { arrays, options }: Intake,
  work: Work,
): Promise<Fields['arrays']> {
  if (!list) return {};
  const other = Object.keys(arrays).find(isTargetName);
  if (other)
    throw new Misuse(grid.inFlags(`${other} and ${list.flag} both say where to look. Keep one of them.`));
  const query = sortQuery(list.keys, endpoint);
  const reading = {
    ...query.reading,
    wanted: [...endpoint.targets],
    list: rowListOf(endpoint, options),
    outside: (options as { outside?: string }).outside,
  };
  try {
    return targetsIn(await readFile(list.path, endpoint, { ...query, reading }, work), endpoint);
  } catch (error) {
    throw error instanceof Problem
      ? new Error(`${printable(list.path)}: ${list.inFlags(error.message)}`)
      : error;
  }
}
