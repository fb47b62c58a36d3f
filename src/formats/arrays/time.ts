// Dates on an axis whose unit is, as the CF conventions write it, "hours since 2020-01-01 00:00".
import type { Variable } from './dataset.ts';

const MILLISECONDS: Record<string, number> = { day: 864e5, hour: 36e5, minute: 6e4, second: 1e3 };
const DATE =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:[T ](\d\d?)(?::(\d\d?)(?::(\d\d?(?:\.\d*)?))?)?)? ?(?:Z|UTC|\+00:00)?$/;
/** Before this year, the standard calendar is the Julian one. */
const GREGORIAN_FROM = 1583;

function instantOf(text: string): number {
  const [, year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0] = Array.from(
    DATE.exec(text) ?? [],
    (part) => Number(part ?? 0),
  );
  const midnight = new Date(Date.UTC(year, month - 1, day));
  const isSound = year >= GREGORIAN_FROM && midnight.getUTCMonth() === month - 1;
  return isSound ? midnight.getTime() + 1000 * (3600 * hour + 60 * minute + second) : Number.NaN;
}

/** The coordinate of a date, or NaN if it is none, or the axis does not count in our calendar. */
export function timeIn(text: string, { unit = '', calendar = 'standard' }: Partial<Variable> = {}): number {
  const [, step = '', start = ''] = /^(day|hour|minute|second)s? since (.*)$/.exec(unit) ?? [];
  if (!/^(standard|(proleptic_)?gregorian)$/i.test(calendar)) return Number.NaN;
  return (instantOf(text) - instantOf(start)) / (MILLISECONDS[step] ?? Number.NaN);
}
