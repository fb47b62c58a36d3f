import { randomLcg, randomNormal, range } from 'd3';
import { type Source, textSource } from './source.ts';

function table(x: number[], y: number[], valueAt: (x: number, y: number) => number, corner = 'x\\y'): string {
  const rows = x.map((u) => [u, ...y.map((v) => Number(valueAt(u, v).toFixed(6)))]);
  return [[corner, ...y], ...rows].map((row) => `${row.join(',')}\n`).join('');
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

const EFFICIENCY = `speed [rpm]\\torque [Nm],20,50,80,110,150,200
500,84.6,89.8,89.4,88.1,85.8,82.8
1000,89.1,93.6,93.8,93.2,92,90.4
2000,90.9,95.2,96,96,95.4,94.6
3000,90.8,95.5,,96.6,96.4,96
4000,90.3,95.4,96.5,96.8,96.9,96.7
5000,89.6,95.2,96.5,97,97.1,
6000,88.8,94.9,96.4,96.9,,
`;

/** Haaland's formula. */
const friction = (reynolds: number, roughness: number) =>
  (1.8 * Math.log10((roughness / 3.7) ** 1.11 + 6.9 / reynolds)) ** -2;

const noise = randomNormal.source(randomLcg(0.5))(0, 0.1);
const noisyWave = (x: number, y: number) => Math.sin(x) * Math.cos(y) + noise();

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
  textSource('An efficiency map with holes', EFFICIENCY, { holes: 'skip' }),
  textSource(
    'Pipe friction, over decades',
    table([1e4, 1e5, 1e6, 1e7, 1e8], [1e-6, 1e-5, 1e-4, 1e-3, 1e-2], friction, 'Reynolds number\\roughness'),
    { scaleX: 'log', scaleY: 'log', scaleZ: 'log' },
  ),
  textSource('Noisy measurements', table(range(0, 6.1, 0.25), range(0, 4.1, 0.25), noisyWave), {
    smoothX: 'auto',
    smoothY: 'auto',
  }),
];
