import * as Type from '@sinclair/typebox';
import { checkTarget } from '../grid/check-targets.ts';
import { Words } from '../grid/options.ts';
import { EXTREMA, findExtrema } from '../spline/extrema.ts';
import { surfaceOf } from '../spline/pipeline.ts';
import { operation } from './operation.ts';

export const extrema = operation({
  name: 'extrema',
  path: '/surface/extrema',
  summary: 'The least and the greatest value, and where they lie',
  description: 'Each output has a number for each region. A region may be a line.',
  targets: ['regions'],
  options: Type.Partial(
    Type.Object({
      outputs: Words(EXTREMA, { description: 'The arrays to answer with, in this order. Default: all six.' }),
    }),
  ),
  gives: { outputs: EXTREMA, byDefault: EXTREMA },
  workBytes: 32,
  example: {
    request: { regions: [[1, 3, 0, 2]] },
    answer: { min: [1], minX: [1], minY: [0], max: [17], maxX: [3], maxY: [2] },
  },
  *answer(source, arrays, { outputs = EXTREMA }) {
    const regions = checkTarget(arrays, 'regions');
    const surface = yield* surfaceOf(source, 'evaluate');
    const { addresses, places } = yield* findExtrema(surface, regions);
    const named = outputs.map((name) => ({ name, address: addresses[name] }));
    return { outputs: named, places, warnings: surface.warnings };
  },
});
