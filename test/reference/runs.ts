// holes=skip, the plain way: each run of numbers is cut out and handed to the reference as a grid of its own.
import { type PlainGrid, type Planes, referenceDerivatives } from './derivatives.ts';

interface Along {
  t: number[];
  boundary: PlainGrid['boundary'];
  period?: number;
}

function wholeLine({ t, boundary, period }: Along, values: number[], edgeDy: (number | null)[]): number[] {
  const [x, y, z] = [[0, 1], t, [...values, ...values]].map((list) => Float64Array.from(list));
  const { dy } = referenceDerivatives({ x, y, z, boundaryY: boundary, periodY: period, edgeDy });
  return [...dy.subarray(0, t.length)];
}

function slopesOf(along: Along, values: number[], [first, last]: (number | null)[] = [null, null]): number[] {
  const { t, boundary, period } = along;
  const hole = values.findIndex(Number.isNaN);
  if (hole < 0) return wholeLine(along, values, [first, last]);
  if (boundary === 'periodic') {
    // One lap, from a hole on.
    const lap = period ? t.length : t.length - 1;
    const length = period ? Math.sign(t[1] - t[0]) * period : t[lap] - t[0];
    const nodes = Array.from({ length: lap }, (_, k) => hole + k);
    const open = { t: nodes.map((k) => (k < lap ? t[k] : t[k - lap] + length)), boundary: undefined };
    const slopes = slopesOf(
      open,
      nodes.map((k) => values[k % lap]),
    );
    return t.map((_, k) => slopes[(k - hole + lap) % lap]);
  }
  const slopes = values.map(() => Number.NaN);
  for (const { 0: run, index } of values
    .map((value) => (Number.isNaN(value) ? ' ' : '#'))
    .join('')
    .matchAll(/##+/g)) {
    const end = index + run.length;
    const given = [index === 0 ? first : null, end === t.length ? last : null];
    slopes.splice(
      index,
      run.length,
      ...wholeLine({ t: t.slice(index, end), boundary }, values.slice(index, end), given),
    );
  }
  return slopes;
}

const flipped = (rows: number[][]) => rows[0].map((_, j) => rows.map((row) => row[j]));

export function referenceAroundHoles(grid: PlainGrid): Planes {
  const { x, y, layout, edgeDx = [null, null], edgeDy = [null, null] } = grid;
  const alongX = { t: [...x], boundary: grid.boundaryX ?? grid.boundary, period: grid.periodX };
  const alongY = { t: [...y], boundary: grid.boundaryY ?? grid.boundary, period: grid.periodY };
  const z = [...x].map((_, i) =>
    [...y].map((_, j) => grid.z[layout === 'yx' ? j * x.length + i : i * y.length + j]),
  );
  // An edge's slopes have the holes of its values.
  const writtenOut = (edges: typeof edgeDx, lines: number[][]) =>
    edges.map((edge, end) =>
      edge === null
        ? null
        : lines[end * (lines.length - 1)].map(
            (value, k) => 0 * value + (typeof edge === 'number' ? edge : edge[k]),
          ),
    );
  const [dxEdges, dyEdges] = [writtenOut(edgeDx, z), writtenOut(edgeDy, flipped(z))];
  const endSlope = ({ t }: Along, edge: number[], end: number) =>
    slopesOf({ t, boundary: 'not-a-knot' }, edge)[end * (t.length - 1)];
  const corner = (i: number, j: number) => {
    if (!dxEdges[i] || !dyEdges[j]) return null;
    const estimates = [endSlope(alongY, dxEdges[i], j), endSlope(alongX, dyEdges[j], i)].filter(
      Number.isFinite,
    );
    return grid.cornerDxy?.[i][j] ?? estimates.reduce((sum, each) => sum + each / estimates.length, 0);
  };
  const twists = dxEdges.map((edge, i) => edge && slopesOf(alongY, edge, [corner(i, 0), corner(i, 1)]));
  const pass = (along: Along, lines: number[][], edges: (number[] | null)[]) =>
    lines.map((line, k) =>
      slopesOf(
        along,
        line,
        edges.map((edge) => edge?.[k] ?? null),
      ),
    );

  const dy = pass(alongY, z, dyEdges);
  const dx = flipped(pass(alongX, flipped(z), dxEdges));
  const dxy = flipped(pass(alongX, flipped(dy), twists));
  const flat = (rows: number[][]) => Float64Array.from((layout === 'yx' ? flipped(rows) : rows).flat());
  return { dx: flat(dx), dy: flat(dy), dxy: flat(dxy) };
}
