import { Type } from '@sinclair/typebox';
import type { FittedAxis } from '../spline/fit-axis.ts';
import { surfaceOf } from '../spline/pipeline.ts';
import { operation } from './operation.ts';

const Range = Type.Tuple([Type.Number(), Type.Number()]);

export const inspect = operation({
  name: 'inspect',
  path: '/surface/inspect',
  summary: 'What was understood of a grid',
  description: 'Always JSON.',
  targets: [],
  options: Type.Object({}),
  gives: {
    report: Type.Object({
      nx: Type.Integer(),
      ny: Type.Integer(),
      x: Type.Array(Type.Number()),
      y: Type.Array(Type.Number()),
      domain: Type.Object({ x: Range, y: Range }),
    }),
  },
  workBytes: 56,
  example: {
    request: {},
    answer: { nx: 3, ny: 2, x: [0, 1, 3], y: [0, 2], domain: { x: [0, 3], y: [0, 2] } },
  },
  *answer(source) {
    const { kernel, x, y, warnings } = yield* surfaceOf(source, 'evaluate');
    const listed = ({ coordinates, nodes }: FittedAxis) => Array.from(kernel.floats(coordinates, nodes));
    const report = {
      nx: x.nodes,
      ny: y.nodes,
      x: listed(x),
      y: listed(y),
      domain: { x: x.domain, y: y.domain },
    };
    return { report, warnings };
  },
});
