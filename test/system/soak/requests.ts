// Every operation on a file of every format, with the numbers that it must give.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pick } from '../../support/grids.ts';

const SCRIPT = fileURLToPath(new URL('write_files.py', import.meta.url));

/** The files hold scale · p(x) · q(y), which a not-a-knot spline reproduces. Both rise on the unit square. */
const [p, dp, P] = [(x) => x ** 3 + x + 1, (x) => 3 * x ** 2 + 1, (x) => x ** 4 / 4 + x ** 2 / 2 + x];
const [q, dq, Q] = [(y) => y ** 2 + y + 1, (y) => 2 * y + 1, (y) => y ** 3 / 3 + y ** 2 / 2 + y];

const spaced = (first, last, count) =>
  Array.from({ length: count }, (_, k) => first + ((last - first) * k) / (count - 1));
const product = (scale, us, vs) => us.flatMap((u) => vs.map((v) => scale * u * v));

/** For each route, a query and its outputs, in no particular order within each. */
export const QUESTIONS = {
  '/derivatives': ({ side, scale }) => {
    const t = spaced(0, 1, side);
    return [
      'outputs=dx,dy',
      { dx: product(scale, t.map(dp), t.map(q)), dy: product(scale, t.map(p), t.map(dq)) },
    ];
  },
  '/surface/evaluate': ({ scale }) => [
    'gridX=linspace(0.1,0.9,150)&gridY=linspace(0.2,0.7,90)',
    { z: product(scale, spaced(0.1, 0.9, 150).map(p), spaced(0.2, 0.7, 90).map(q)) },
  ],
  '/surface/integrate': ({ scale }) => [
    'regions=0.1,0.7,0.2,0.9',
    { integral: [scale * (P(0.7) - P(0.1)) * (Q(0.9) - Q(0.2))] },
  ],
  '/surface/invert': ({ scale }) => [
    `unknown=x&outputs=x&points=0.5,${scale * p(0.3) * q(0.5)}`,
    { x: [0.3] },
  ],
  '/surface/extrema': ({ scale }) => [
    'outputs=min,max&regions=0.1,0.7,0.2,0.9',
    { min: [scale * p(0.1) * q(0.2)], max: [scale * p(0.7) * q(0.9)] },
  ],
  '/surface/inspect': ({ side }) => ['', { nx: side, ny: side, holes: 0 }],
  '/surface': ({ side }) => ['', { nx: side, ny: side }],
};

export const SHAPINGS = ['method=monotone', 'holes=skip', 'scaleZ=log', 'smooth=0.001', 'smoothX=auto'];

export function writeFiles(sides: number[]) {
  const folder = mkdtempSync(join(tmpdir(), 'splined-soak-'));
  try {
    const listing = execFileSync(process.env.PYTHON ?? 'python3', [SCRIPT, folder, ...sides.map(String)]);
    return JSON.parse(String(listing)).map(({ path, ...file }) => ({
      ...file,
      name: basename(path),
      body: readFileSync(path),
    }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Cut short, with a stretch left out, or with a few bytes changed, mostly near the start where the structure is. */
export function damaged(random, body: Buffer): Buffer {
  const place = () => Math.floor(body.length * random() ** 3);
  const [from, to] = [place(), place()].sort((a, b) => a - b);
  const changed = () => {
    const copy = Buffer.from(body);
    for (const at of [from, to]) copy[at] = pick(random, [0, 0xff, 0x7f, 256 * random()]);
    return copy;
  };
  const cut = () => body.subarray(0, to);
  const gapped = () => Buffer.concat([body.subarray(0, from), body.subarray(to)]);
  return pick(random, [cut, gapped, changed, changed])();
}
