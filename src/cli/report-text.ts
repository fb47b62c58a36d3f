// A report as lines for a person to read.
import { printable } from '../grid/problem.ts';

const MOST_LISTED = 12;

function textOf(value: unknown): string {
  if (value === null || value === undefined) return 'none';
  if (typeof value !== 'object') return printable(String(value));
  if (!Array.isArray(value))
    return Object.entries(value)
      .map(([key, each]) => `${key}: ${textOf(each)}`)
      .join('; ');
  if (value.length === 0) return 'none';
  const half = MOST_LISTED / 2;
  const shown = value.length > MOST_LISTED ? [...value.slice(0, half), '…', ...value.slice(-half)] : value;
  return shown.map((item) => textOf(item?.code ?? item)).join(', ');
}

export function reportText(report: object): string {
  const entries = Object.entries(report);
  const width = Math.max(...entries.map(([key]) => key.length)) + 2;
  return entries.map(([key, value]) => `${key.padEnd(width)}${textOf(value)}\n`).join('');
}
