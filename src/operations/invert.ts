import * as Type from '@sinclair/typebox';
import { nonFinite } from '../grid/check-array.ts';
import { expectedTarget } from '../grid/check-targets.ts';
import type { Fields } from '../grid/fields.ts';
import { Word, Words } from '../grid/options.ts';
import type { Places } from '../grid/places.ts';
import { Problem } from '../grid/problem.ts';
import type { TargetName } from '../grid/targets.ts';
import { liesOutside, outsideDomain } from '../spline/domain.ts';
import type { Fitted } from '../spline/fit.ts';
import { overflow } from '../spline/overflow.ts';
import { surfaceOf } from '../spline/pipeline.ts';
import { run } from '../spline/procedure.ts';
import { findRoots } from '../spline/roots.ts';
import { operation } from './operation.ts';
import { pointsOrGrid } from './points-or-grid.ts';
import { withNanAdvice } from './refuse-point.ts';

const OUTPUTS = ['x', 'y', 'count'] as const;

/** By the unknown: the other coordinate, and the arrays that give it or would give the unknown. */
const SIDES = {
  x: { known: 'y', grid: 'gridY', foreign: ['gridX', 'pointsX'] },
  y: { known: 'x', grid: 'gridX', foreign: ['gridY', 'pointsY'] },
} as const;

type Unknown = keyof typeof SIDES;

function checkQuestion(
  arrays: Fields['arrays'],
  unknown: Unknown,
  root: number,
  outputs: readonly string[],
): void {
  const { known, grid, foreign } = SIDES[unknown];
  const given = foreign.find((name) => arrays[name]);
  if (given) {
    const detail = `${given} gives ${unknown}, which is the unknown. Give ${grid} and gridZ, or pairs of ${known} and z, or use ?unknown=${known}.`;
    throw new Problem('conflict', detail, `/${given}`);
  }
  if (outputs.includes(known)) {
    const detail = `outputs names ${known}, but the unknown is ${unknown}. Use ?outputs=${unknown},count.`;
    throw new Problem('conflict', detail, '/outputs');
  }
  if (root === 0) {
    const detail =
      'root is 0, but solutions count from 1. Use ?root=1 for the lowest, or ?root=-1 for the highest.';
    throw new Problem('invalid-option', detail, '/root');
  }
}

function refuseLookUp(
  surface: Fitted,
  unknown: Unknown,
  places: Places,
  outside: string,
  index: number,
): Problem {
  const { known, grid } = SIDES[unknown];
  const isList = places.kind === 'list';
  const entry = (name: TargetName, values: Float64Array, at: number) => ({ name, values, at });
  const [first, second] = isList
    ? [entry('points', places.values, 2 * index), entry('points', places.values, 2 * index + 1)]
    : [
        entry(grid, places.x, Math.floor(index / places.y.length)),
        entry('gridZ', places.y, index % places.y.length),
      ];
  const bad = [first, second].find(({ values, at }) => !Number.isFinite(values[at]));
  if (bad) return withNanAdvice(nonFinite(expectedTarget(bad.name), bad.values, bad.at));
  const row = isList ? index : first.at;
  const coordinate = first.values[first.at];
  const subject = `${first.name}[${row}], at ${known} = ${coordinate},`;
  const pointer = `/${first.name}/${row}`;
  if (outside !== 'error' || !liesOutside(surface.kernel, surface[known], coordinate))
    return overflow(`The surface along ${subject}`, pointer);
  const order = isList ? `With the unknown ${unknown}, a point is [${known}, z]. ` : '';
  return outsideDomain(
    surface,
    subject,
    `${order}Stay inside it, or use ?outside=nan or ?outside=clamp.`,
    pointer,
  );
}

export const invert = operation({
  name: 'invert',
  path: '/surface/invert',
  summary: 'The x or the y at which the surface has a value',
  description:
    'Points are [y, z] for `unknown=x`, and [x, z] for `unknown=y`. On a grid, each output has a row for each known coordinate. `count` is the number of solutions in the domain.',
  targets: ['points', 'pointsX', 'pointsY', 'pointsZ', 'gridX', 'gridY', 'gridZ'],
  columns: ({ unknown }) => [unknown === 'y' ? 'x' : 'y', 'z'],
  options: Type.Partial(
    Type.Object({
      unknown: Word(['x', 'y'], { description: 'The coordinate to solve for. It must be given.' }),
      root: Type.Integer({
        description:
          'Which solution: 1 (the default) is the lowest, 2 the next, and -1 the highest. NaN if there is none.',
      }),
      outputs: Words(OUTPUTS, {
        description: 'The arrays to answer with, in this order. Default: the unknown and `count`.',
      }),
      outside: Word(['error', 'nan', 'clamp'], {
        description:
          'For a known coordinate beyond the grid: refuse it (`error`, the default), find no solution (`nan`, which also takes a NaN or `null`), or solve along the nearest edge (`clamp`).',
      }),
    }),
  ),
  gives: { outputs: OUTPUTS, byDefault: OUTPUTS },
  workBytes: 32,
  example: { request: { unknown: 'x', points: [[2, 10]] }, answer: { x: [2], count: [1] } },
  *answer(source, arrays, { unknown, root = 1, outputs, outside = 'error' }) {
    if (!unknown) {
      const detail =
        'unknown is missing. Use ?unknown=x to find x from y and z, or ?unknown=y to find y from x and z.';
      throw new Problem('missing', detail, '/unknown');
    }
    const names = outputs ?? [unknown, 'count'];
    checkQuestion(arrays, unknown, root, names);
    const where = yield* pointsOrGrid(arrays, [SIDES[unknown].known, 'z'], outside);
    const places: Places = where.kind === 'list' ? where : { ...where, layout: 'xy' };
    const surface = yield* surfaceOf(source, 'evaluate');
    const refuse = (index: number) => refuseLookUp(surface, unknown, places, outside, index);
    const { solutions, counts } = yield* run((job) =>
      findRoots(job, surface, { unknown, places, root, outside, refuse }),
    );
    const named = names.map((name) => ({ name, address: name === 'count' ? counts : solutions }));
    return { outputs: named, places, warnings: surface.warnings };
  },
});
