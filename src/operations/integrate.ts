import * as Type from '@sinclair/typebox';
import { checkGridTarget, checkOneWay, checkTarget } from '../grid/check-targets.ts';
import { Word, Words } from '../grid/options.ts';
import type { Places } from '../grid/places.ts';
import { Problem } from '../grid/problem.ts';
import { findTotals, TOTALS } from '../spline/integrals.ts';
import { surfaceOf } from '../spline/pipeline.ts';
import { run } from '../spline/procedure.ts';
import { BEYOND_MODES, regionList, takeRegions } from '../spline/regions.ts';
import { operation } from './operation.ts';

const BY_DEFAULT = ['integral'] as const;
const EDGES = ['gridX', 'gridY'] as const;
const ADVICE = ', or use ?outside=clip or ?outside=clamp';

/** Edges that turned back would make cells that overlap. */
function checkEdges(name: string, edges: Float64Array): void {
  if (edges.length < 2) {
    const detail = `${name} has length ${edges.length}, but it holds the edges of cells. Give at least two.`;
    throw new Problem('wrong-shape', detail, `/${name}`);
  }
  let direction = 0;
  for (let k = 1; k < edges.length; k++) {
    const step = (edges[k] as number) - (edges[k - 1] as number);
    if (step * direction < 0) {
      const detail = `${name}[${k}] = ${edges[k]} turns back, but the edges of cells must run one way. Sort them, or give regions.`;
      throw new Problem('invalid-axis', detail, `/${name}/${k}`);
    }
    direction ||= Math.sign(step);
  }
}

export const integrate = operation({
  name: 'integrate',
  path: '/surface/integrate',
  summary: 'Integrals, areas and means over rectangles',
  description:
    'Each output has a number for each region. `gridX` and `gridY` are the edges of cells, and then it is nested by `layout`.',
  targets: ['regions', ...EDGES],
  options: Type.Partial(
    Type.Object({
      outputs: Words(TOTALS, {
        description:
          'The arrays to answer with, in this order. Default: `integral`. The `mean` over a region of no width is the mean along that line.',
      }),
      outside: Word(BEYOND_MODES, {
        description:
          'For a rectangle that reaches beyond the grid: refuse it (`error`, the default), count the part inside (`clip`), or let the edge’s values go on (`clamp`).',
      }),
    }),
  ),
  gives: { outputs: TOTALS, byDefault: BY_DEFAULT },
  workBytes: 36,
  example: { request: { regions: [[0, 3, 0, 1]] }, answer: { integral: [12.75] } },
  *answer(source, arrays, { outputs = BY_DEFAULT, outside = 'error' }) {
    checkOneWay(arrays, [['regions'], EDGES]);
    const list = checkTarget(arrays, 'regions');
    const edges = checkGridTarget(arrays, EDGES);
    for (const [k, axis] of edges?.entries() ?? []) checkEdges(EDGES[k] as string, axis);
    const surface = yield* surfaceOf(source, 'integrate');
    const regions = yield* run((job) => {
      const places: Places = edges
        ? { kind: 'grid', x: edges[0], y: edges[1], layout: surface.layout, areEdges: true }
        : regionList(job, surface, list);
      return takeRegions(job, surface, places, { beyond: outside, areClosed: false, advice: ADVICE });
    });
    const addresses = yield* findTotals(surface, regions, outputs);
    const named = outputs.map((name, k) => ({ name, address: addresses[k] as number }));
    return { outputs: named, places: regions.places, warnings: surface.warnings };
  },
});
