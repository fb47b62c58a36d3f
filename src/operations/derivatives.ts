import * as Type from '@sinclair/typebox';
import { DERIVATIVES, NODE_OUTPUTS, Words } from '../grid/options.ts';
import { Problem } from '../grid/problem.ts';
import { isFitted } from '../spline/fit.ts';
import { nodesOf, type Source } from '../spline/pipeline.ts';
import { operation } from './operation.ts';

function refuseBilinear(source: Source): void {
  if ((isFitted(source) ? source.findings : source).method !== 'linear') return;
  const setting = isFitted(source) ? 'Make the surface again with' : 'Set';
  const detail =
    'With method linear the slopes jump at every node, so a node has no derivatives. ' +
    `${setting} ?method=spline or ?method=monotone, or evaluate the slopes inside the cells.`;
  throw new Problem('conflict', detail, '/method');
}

export const derivatives = operation({
  name: 'derivatives',
  path: '/derivatives',
  summary: 'The derivatives at every node',
  description: 'Each output is laid out as z is.',
  targets: [],
  options: Type.Partial(
    Type.Object({
      outputs: Words(NODE_OUTPUTS, {
        description:
          'The arrays to answer with, in this order. `z` is the nodes’ values after filling and smoothing. Default: `dx,dy,dxy`.',
      }),
    }),
  ),
  gives: { outputs: NODE_OUTPUTS, byDefault: DERIVATIVES },
  workBytes: 0,
  example: {
    request: { outputs: ['dx', 'dy'] },
    answer: {
      algorithm: 'reduced',
      dx: [
        [0, 2],
        [2, 4],
        [6, 8],
      ],
      dy: [
        [1, 1],
        [2, 2],
        [4, 4],
      ],
    },
  },
  *answer(source, _arrays, options) {
    refuseBilinear(source);
    const names = options.outputs ?? [...DERIVATIVES];
    const { planes, places, warnings } = yield* nodesOf(source, names);
    const outputs = names.map((name) => ({ name, address: planes[name] }));
    return { outputs, places, algorithm: source.algorithm, flat: source.origin.isFlat, warnings };
  },
});
