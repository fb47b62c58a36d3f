// The kernel and the pool beside SciPy, GSL and ALGLIB.
import { runBenchmark } from './common/benchmark.ts';
import { points, resample, singlePoints } from './kernel/evaluate.ts';
import { monotone } from './kernel/monotone.ts';
import { extremaOfWhole, inverse, means } from './kernel/questions.ts';
import { shapes } from './kernel/shapes.ts';
import { skip } from './kernel/skip.ts';
import { filling, smoothing } from './kernel/smooth-and-fill.ts';
import { solve } from './kernel/solve.ts';
import { start } from './kernel/start.ts';

await runBenchmark(
  {
    'solve-100': (benchmark) => solve(benchmark, 100, {}),
    'solve-1000': (benchmark) => solve(benchmark, 1000, { pool: 14, surface: 6 }),
    'solve-2000': (benchmark) => solve(benchmark, 2000, { pool: 25, overOneWorker: 1.75 }),
    points,
    resample,
    at: singlePoints,
    monotone,
    invert: inverse,
    extrema: extremaOfWhole,
    means,
    shapes,
    skip,
    smoothing,
    'fill-patches': (benchmark) => filling(benchmark, 'patches'),
    'fill-hole': (benchmark) => filling(benchmark, 'hole'),
    start,
  },
  { rounds: 11, seconds: 0.08 },
);
