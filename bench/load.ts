// The service over HTTP, beside SciPy behind Flask, a bare Node server and a plain Fastify route.
import { runBenchmark } from './common/benchmark.ts';
import { behindLarge, hangUps } from './load/fairness.ts';
import { files } from './load/files.ts';
import { mixed } from './load/mixed.ts';
import { largeBinary, largeJson, smallJson, stored } from './load/sections.ts';
import { csvAgainstJson } from './load/tables.ts';

await runBenchmark(
  {
    'json-10': smallJson,
    'json-100': (benchmark) => largeJson(benchmark, 100, 2),
    'json-1000': (benchmark) => largeJson(benchmark, 1000, 4),
    'binary-1000': largeBinary,
    'csv-1000': csvAgainstJson,
    'files-1000': (benchmark) => files(benchmark, 1000),
    stored,
    mixed,
    behind: behindLarge,
    'hang-up': hangUps,
  },
  { rounds: 3, seconds: 2 },
);
