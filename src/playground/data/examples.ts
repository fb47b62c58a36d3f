import { type Source, textSource } from './source.ts';

function table(x: number[], y: number[], valueAt: (x: number, y: number) => number): string {
  const rows = x.map((u) => [u, ...y.map((v) => Number(valueAt(u, v).toFixed(6)))]);
  return [['x\\y', ...y], ...rows].map((row) => `${row.join(',')}\n`).join('');
}

/** From -20 to 20, in steps that swell and shrink `waves` times. */
function unevenAxis(cells: number, waves: number): number[] {
  return Array.from({ length: cells + 1 }, (_, k) => {
    const swell = (2 / waves) * Math.sin((2 * Math.PI * waves * k) / cells);
    return Number((-20 + (40 * k) / cells + swell).toFixed(2));
  });
}

const COARSE_TABLE = `x\\y,10,20,35,60,80,100
800,11,17,22,25,25,23
1200,13,20,27,31,31,28
2000,14,22,30,36,37,33
2500,14,22,31,37,38,35
4000,12,19,27,33,34,32
5200,9,16,23,29,31,30
6000,7,13,20,25,27,27
`;

export const EXAMPLES: Source[] = [
  textSource(
    'The paper’s surface, sin √(x² + y²)',
    table(unevenAxis(36, 3), unevenAxis(32, 2), (x, y) => Math.sin(Math.hypot(x, y))),
  ),
  textSource('A coarse uneven table', COARSE_TABLE),
  textSource(
    'A step, which overshoots',
    table([0, 1.5, 3, 4, 4.6, 5.4, 6, 7, 8.5, 10], [0, 2, 3, 4, 5, 6, 8], (x, y) => Number(x > 5 && y > 3.5)),
  ),
];
