// One table of distinct nodes, posed in each of the ways that a user may send it.
import { derivatives } from '../../src/library/derivatives.ts';
import { pick, transposed, unevenAxis } from './grids.ts';

/** Rising or falling; open, or periodic with a period or with a repeated last line. */
export function randomAxis(random, nodes, kind = pick(random, ['open', 'open', 'period', 'repeat'])) {
  const all = unevenAxis(
    random,
    nodes + Number(kind !== 'open'),
    ...pick(random, [
      [-1, 3],
      [5, -2],
    ]),
  );
  const period = kind === 'open' ? undefined : Math.abs(all.at(-1) - all[0]);
  const coordinates = all.slice(0, nodes);
  return { coordinates, period, sent: kind === 'repeat' ? all : coordinates };
}

/** The request for axes and values with a row for each x, and the way to lay out other values as its answer has them. */
export function posed(x, y, z, layout = 'xy') {
  const [rows, columns] = [x, y].map((axis) => (axis.sent ?? axis.coordinates).length);
  const [nx, ny] = [x.coordinates.length, y.coordinates.length];
  const laidOut = (values) => {
    const at = (_, k) => values[(Math.floor(k / columns) % nx) * ny + ((k % columns) % ny)];
    const whole = new Float64Array(rows * columns).map(at);
    return layout === 'xy' ? whole : transposed(whole, rows);
  };
  const keys = ({ coordinates, period, sent = coordinates }, name) => ({
    [name.toLowerCase()]: sent,
    ...(period !== undefined &&
      (sent === coordinates ? { [`period${name}`]: period } : { [`boundary${name}`]: 'periodic' })),
  });
  return { grid: { ...keys(x, 'X'), ...keys(y, 'Y'), z: laidOut(z), layout }, laidOut };
}

/** The nodes' values after filling and smoothing. */
export function shapedValues(grid) {
  return derivatives({ ...grid, outputs: ['z'] }).z;
}
