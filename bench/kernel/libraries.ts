// Finds or compiles the peers.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { PYTHON } from '../common/benchmark.ts';
import { pythonVersionOf } from '../common/python.ts';
import type { Report } from '../common/report.ts';

export type Work = 'solve' | 'points' | 'resample' | 'fill' | 'calls' | 'invert';

export interface Program {
  name: string;
  command: string[];
}

export interface Library extends Program {
  /** ALGLIB ends each line with a parabola, which we match by clamping to the slopes that it finds. */
  boundary: 'not-a-knot' | 'natural' | 'parabolic';
  methods: Partial<Record<Work, string[]>>;
}

const inBench = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export function findScipy(report: Report): Library[] {
  const version = pythonVersionOf('scipy');
  if (!version) {
    report.note('SciPy is skipped. Get it with "pip install scipy", or set PYTHON to a Python that has it.');
    return [];
  }
  report.versions.SciPy = version;
  const hasNdBSpline = Number.parseInt(version, 10) > 1 || Number(version.split('.')[1]) >= 12;
  const methods = {
    solve: ['make_interp_spline twice', 'RectBivariateSpline'],
    points: ['RectBivariateSpline.ev', ...(hasNdBSpline ? ['NdBSpline'] : [])],
    resample: ['RectBivariateSpline on a grid', 'BSpline twice', 'design_matrix twice'],
    calls: ['RectBivariateSpline, a point a call'],
    invert: ['brentq around RectBivariateSpline'],
  };
  return [
    { name: 'SciPy', command: [PYTHON, inBench('peers/scipy_peer.py')], boundary: 'not-a-knot', methods },
  ];
}

/** Builds the program of this name in bench/peers, or says what is needed for it. */
export function compile(report: Report, name: string, links: string[]): Program[] {
  const stem = name.toLowerCase();
  const program = inBench(`build/${stem}`);
  mkdirSync(inBench('build'), { recursive: true });
  const args = ['-std=c++17', '-O3', inBench(`peers/${stem}.cpp`), '-o', program, ...links];
  const { status, stderr, error } = spawnSync(process.env.CXX ?? 'c++', args, { encoding: 'utf8' });
  if (status !== 0) {
    const reason = error?.message ?? /.*(error|cannot).*/.exec(stderr)?.[0];
    const packages = links.length > 0 ? `g++ lib${stem}-dev` : 'g++';
    report.note(`${name} is skipped. Get it with "apt install ${packages}". (${reason})`);
    return [];
  }
  report.versions[name] = spawnSync(program, { encoding: 'utf8' }).stdout.trim();
  return [{ name, command: [program] }];
}

const COMPILED: (Omit<Library, 'command'> & { links: string[] })[] = [
  {
    name: 'GSL',
    links: ['-lgsl', '-lgslcblas'],
    boundary: 'natural',
    methods: { solve: ['interp2d_init'], points: ['interp2d_eval'] },
  },
  {
    name: 'ALGLIB',
    links: ['-lalglib'],
    boundary: 'parabolic',
    methods: { solve: ['spline2dbuildbicubicv'], points: ['spline2dcalc'] },
  },
];

let found: Library[] | undefined;

export function installedLibraries(report: Report): Library[] {
  found ??= [
    ...findScipy(report),
    ...COMPILED.flatMap(({ name, links, ...uses }) =>
      compile(report, name, links).map((program) => ({ ...program, ...uses })),
    ),
  ];
  return found;
}
