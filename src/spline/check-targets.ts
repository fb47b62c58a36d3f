// Where a request wants the surface read. The coordinates themselves are checked by the kernel, as it reads them.
import { ANY_LENGTH, checkShape, type Expectation } from './check-array.ts';
import { enforceArrayLimit, type Fields } from './fields.ts';
import { enforceLimit } from './limits.ts';
import { Problem } from './problem.ts';

export type Targets = { points: Float64Array } | { gridX: Float64Array; gridY: Float64Array };

export const EXPECTED = {
  points: {
    at: ['points'],
    shape: [ANY_LENGTH, 2],
    needs: () => 'points must be a list of pairs: [[x, y], …].',
  },
  gridX: { at: ['gridX'], shape: [ANY_LENGTH], needs: () => 'gridX must be a flat list of coordinates.' },
  gridY: { at: ['gridY'], shape: [ANY_LENGTH], needs: () => 'gridY must be a flat list of coordinates.' },
  regions: {
    at: ['regions'],
    shape: [ANY_LENGTH, 4],
    needs: () => 'regions must be a list of rectangles: [[x0, x1, y0, y1], …].',
  },
} satisfies Record<string, Expectation>;

export function checkTarget(arrays: Fields['arrays'], name: keyof typeof EXPECTED): Float64Array | undefined {
  const array = arrays[name];
  if (!array) return undefined;
  const values = checkShape(array, EXPECTED[name]);
  enforceArrayLimit(name, values.length);
  return values;
}

export function checkTargets(arrays: Fields['arrays']): Targets {
  const points = checkTarget(arrays, 'points');
  const gridX = checkTarget(arrays, 'gridX');
  const gridY = checkTarget(arrays, 'gridY');
  if (points && (gridX || gridY)) {
    throw new Problem('conflict', 'Give either points, or gridX and gridY, but not both.', '/points');
  }
  if (points) return { points };
  if (gridX && gridY) {
    enforceLimit(
      'points',
      gridX.length * gridY.length,
      `gridX × gridY (${gridX.length} × ${gridY.length})`,
      '/gridX',
    );
    return { gridX, gridY };
  }
  const missing = gridX ? 'gridY' : gridY ? 'gridX' : 'points';
  const detail = `${missing} is missing. Say where to look: give points as [[x, y], …], or both gridX and gridY.`;
  throw new Problem('missing', detail, `/${missing}`);
}
