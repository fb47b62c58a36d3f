// The command line that all benchmarks share.
import { parseArgs } from 'node:util';
import { Report } from './report.ts';

/** The targets are stated for two cores. */
export const WORKERS = 2;
export const PYTHON = process.env.PYTHON ?? 'python3';

export interface Pace {
  rounds: number;
  /** The least that one contestant's turn lasts. */
  seconds: number;
}

export interface Benchmark extends Pace {
  report: Report;
  url: string | undefined;
  /** The nodes along an axis: as given, or a few with --tiny. */
  side(nodes: number): number;
}

export type Sections = Record<string, (benchmark: Benchmark) => Promise<void>>;

const OPTIONS = {
  only: { type: 'string' },
  rounds: { type: 'string' },
  seconds: { type: 'string' },
  json: { type: 'string' },
  url: { type: 'string' },
  tiny: { type: 'boolean' },
  help: { type: 'boolean' },
} as const;

function usage(sections: Sections, { rounds, seconds }: Pace): string {
  return `--only PATTERN  the sections to run, of: ${Object.keys(sections).join(', ')}
--rounds N      turns for each contestant (${rounds})
--seconds S     the length of a turn (${seconds})
--json FILE     writes the figures, the hardware and the versions
--url URL       for the load benchmark: a running service, in place of one that it starts
--tiny          tiny grids and one short round, to see that it works`;
}

function positive(name: string, given: string | undefined, otherwise: number): number {
  const value = Number(given ?? otherwise);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new Error(`--${name} must be a number above 0, not "${given}".`);
}

export async function runBenchmark(sections: Sections, usualPace: Pace): Promise<void> {
  const { values } = parseArgs({ options: OPTIONS });
  if (values.help) return console.log(usage(sections, usualPace));
  const chosen = Object.keys(sections).filter((name) => new RegExp(values.only ?? '').test(name));
  if (chosen.length === 0) throw new Error(`No section matches.\n${usage(sections, usualPace)}`);

  const tiny = values.tiny ?? false;
  const defaults = tiny ? { rounds: 1, seconds: usualPace.seconds / 20 } : usualPace;
  const pace = {
    rounds: positive('rounds', values.rounds, defaults.rounds),
    seconds: positive('seconds', values.seconds, defaults.seconds),
  };
  const report = new Report({ ...pace, tiny, workers: WORKERS });
  if (tiny) report.note('These grids are tiny: the figures mean nothing.');
  const side = (nodes: number) => (tiny ? Math.min(nodes, 4 + Math.ceil(Math.sqrt(nodes))) : nodes);
  for (const name of chosen) await sections[name]({ ...pace, report, url: values.url, side });
  report.finish(values.json);
}
