import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { derivatives, Surface } from '../../src/index.ts';
import { ALL_ENDINGS, randomGrid, seeded } from '../support/grids.ts';
import { assertNear, OUTPUTS, PLANES, randomPoints, randomRegions } from '../support/splines.ts';

const SCRIPT = fileURLToPath(new URL('scipy_answers.py', import.meta.url));

function askScipy(method, cases) {
  const input = JSON.stringify(cases, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value));
  const options = { input, encoding: 'utf8', maxBuffer: 2 ** 28 };
  return JSON.parse(execFileSync(process.env.PYTHON ?? 'python3', [SCRIPT, method], options));
}

const SHORT = [
  [2, 3],
  [3, 2],
  [3, 4],
  [4, 7],
  [10, 5],
];
const CUBIC = [
  [4, 4],
  [5, 9],
  [6, 4],
  [40, 23],
];

// The margin is how far outside the grid to look. RectBivariateSpline does not extrapolate.
it.each([
  ['CubicSpline', ALL_ENDINGS, SHORT, 0.2],
  ['RectBivariateSpline', ['not-a-knot'], [...CUBIC, [130, 270]], 0],
  ['make_interp_spline', ['not-a-knot', 'natural'], CUBIC, 0.2],
])('gives the numbers of %s', (method, endings, sizes, margin) => {
  const random = seeded(14);
  const recipes = endings.flatMap((endingX) =>
    endings.flatMap((endingY) => sizes.map(([nx, ny]) => ({ nx, ny, endingX, endingY }))),
  );
  const cases = recipes.map((recipe) => {
    const grid = randomGrid(random, recipe);
    const points = randomPoints(random, grid, 6, margin);
    const wraps = grid.boundaryX === 'periodic' && grid.boundaryY === 'periodic';
    const regions = randomRegions(random, grid, 3, wraps ? 3 : 0);
    return { ...grid, gridX: points.map(([x]) => x), gridY: points.map(([, y]) => y), regions };
  });
  const answers = askScipy(method, cases);
  expect(answers).toHaveLength(cases.length);

  for (const [k, { gridX, gridY, regions, ...given }] of cases.entries()) {
    for (const algorithm of ['reduced', 'full']) {
      const grid = { ...given, algorithm };
      const label = `${algorithm} ${JSON.stringify(recipes[k])}`;
      const nodes = derivatives(grid);
      for (const name of PLANES)
        assertNear(nodes[name], answers[k].nodes[name], 1e-12, `${label} nodes' ${name}`);
      const surface = new Surface(grid);
      const between = surface.evaluate({ gridX, gridY, outputs: OUTPUTS, outside: 'cubic' });
      for (const name of OUTPUTS)
        assertNear(between[name], answers[k].between[name], 1e-11, `${label} ${name}`);
      assertNear(surface.integrate({ regions }).integral, answers[k].integral, 1e-12, `${label} integral`);
      surface.dispose();
    }
  }
});
