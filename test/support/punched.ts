// Tables with holes, for tests and benchmarks.
import type { Random } from './grids.ts';

/** A copy of z, flat with rows of `columns`, with NaN wherever `isHole(row, column)`. */
export function punched(z: Float64Array, columns: number, isHole: (row: number, column: number) => boolean) {
  return z.map((value, k) => (isHole(Math.floor(k / columns), k % columns) ? Number.NaN : value));
}

/** Discs, with radii from a 200th to a 20th of the side, that together cover a share of a square table. */
export function roundPatches(random: Random, side: number, share: number) {
  const covered = new Uint8Array(side * side);
  for (let count = 0; count < share * covered.length; ) {
    const [row, column, radius] = [side * random(), side * random(), 1 + (side * (1 + 9 * random())) / 200];
    const near = (centre: number) => [
      Math.max(Math.ceil(centre - radius), 0),
      Math.min(centre + radius, side),
    ];
    const [[top, bottom], [left, right]] = [near(row), near(column)];
    for (let i = top; i < bottom; i++) {
      for (let j = left; j < right; j++) {
        if (covered[i * side + j] || Math.hypot(i - row, j - column) > radius) continue;
        covered[i * side + j] = 1;
        count++;
      }
    }
  }
  return (row: number, column: number) => covered[row * side + column] === 1;
}
