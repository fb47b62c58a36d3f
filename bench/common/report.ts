// Prints tables and verdicts as they come, and keeps them for the JSON file.
import { writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { availableCpus } from '#dist/src/config/machine.js';
import { VERSION } from '#dist/src/config/version.js';

export type Row = Record<string, string | number>;

export interface Table {
  title: string;
  rows: Row[];
}

export type Goal = { atLeast: number } | { atMost: number };

type Target = Goal & { what: string; measured: number; unit: string; verdict: string };

export function figure(value: number): string {
  if (Number.isNaN(value)) return '-';
  return value >= 1000 || Number.isInteger(value) ? value.toFixed(0) : value.toPrecision(3);
}

function describeTarget(target: Target): string {
  const { what, measured, unit, verdict } = target;
  const goal = 'atLeast' in target ? `at least ${target.atLeast}` : `at most ${target.atMost}`;
  const found = figure(measured) + (Number.isNaN(measured) ? '' : unit);
  return `${verdict.padEnd(12)}  ${what}: ${found} (target: ${goal}${unit})`;
}

function layOut(rows: Row[]): string[] {
  const columns = Object.keys(rows[0]).map((key) => {
    const cells = rows.map(({ [key]: cell }) => (typeof cell === 'number' ? figure(cell) : cell));
    const width = Math.max(key.length, ...cells.map((cell) => cell.length));
    const isNumeric = typeof rows[0][key] === 'number';
    return [key, ...cells].map((cell) => (isNumeric ? cell.padStart(width) : cell.padEnd(width)));
  });
  return columns[0].map((_, line) => `  ${columns.map((column) => column[line]).join('   ')}`);
}

export class Report {
  readonly date = new Date().toISOString();
  readonly hardware = {
    cpu: cpus()[0]?.model ?? 'unknown',
    cores: availableCpus(),
    memoryGb: Math.round(totalmem() / 2 ** 30),
    system: `${process.platform} ${process.arch}`,
  };
  readonly versions: Record<string, string> = { splined: VERSION, Node: process.versions.node };
  readonly notes: string[] = [];
  readonly tables: Table[] = [];
  readonly targets: Target[] = [];

  constructor(readonly settings: object) {
    const { cpu, cores, memoryGb, system } = this.hardware;
    console.log(`${cpu}, ${cores} cores, ${memoryGb} GB, ${system}, Node ${this.versions.Node}`);
  }

  /** Each is printed once. */
  note(text: string): void {
    if (this.notes.includes(text)) return;
    this.notes.push(text);
    console.log(`\n${text}`);
  }

  table(title: string, rows: Row[]): void {
    this.tables.push({ title, rows });
    console.log(['', title, ...layOut(rows)].join('\n'));
  }

  /** `measured` is NaN when it could not be had, as when a peer is missing. */
  target(what: string, measured: number, goal: Goal, unit = '×'): void {
    const isMet = 'atLeast' in goal ? measured >= goal.atLeast : measured <= goal.atMost;
    const verdict = Number.isNaN(measured) ? 'not measured' : isMet ? 'met' : 'not met';
    const target = { what, measured, unit, ...goal, verdict };
    this.targets.push(target);
    console.log(`  ${describeTarget(target)}`);
  }

  finish(jsonFile: string | undefined): void {
    if (this.targets.length > 0) console.log(['', 'Targets', ...this.targets.map(describeTarget)].join('\n'));
    const versions = Object.entries(this.versions).map((pair) => pair.join(' '));
    console.log(`\n${versions.join(', ')}`);
    if (jsonFile) writeFileSync(jsonFile, `${JSON.stringify(this, null, 2)}\n`);
  }
}
