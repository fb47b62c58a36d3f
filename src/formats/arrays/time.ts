// Dates on an axis whose unit is, as the CF conventions write it, "hours since 2020-01-01 00:00".
import type { Variable } from './dataset.ts';

const MILLISECONDS: Record<string, number> = { day: 864e5, hour: 36e5, minute: 6e4, second: 1e3 };
const DATE =
  /^(\d{1,4})-(\d\d?)-(\d\d?)(?:[T ](\d\d?)(?::(\d\d?)(?::(\d\d?(?:\.\d*)?))?)?)? ?(?:Z|UTC|\+00:00)?$/;
/** Before this year, the standard calendar is the Julian one. */
const GREGORIAN_FROM = 1583;
const COMMON_YEAR = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** The calendars of climate models, whose years are all alike, by the lengths of their months. */
const MODEL_CALENDARS: [RegExp, number[]][] = [
  [/^(noleap|365_day)$/i, COMMON_YEAR],
  [/^(all_leap|366_day)$/i, COMMON_YEAR.with(1, 29)],
  [/^360_day$/i, COMMON_YEAR.map(() => 30)],
];

const sumOf = (numbers: number[]) => numbers.reduce((sum, each) => sum + each, 0);

/** The days since a fixed one, or NaN if the calendar has no such date or is not known. */
function dayOf(year: number, month: number, day: number, calendar: string): number {
  const months = MODEL_CALENDARS.find(([name]) => name.test(calendar))?.[1];
  if (months) {
    const isSound = day >= 1 && day <= (months[month - 1] ?? 0);
    return isSound ? year * sumOf(months) + sumOf(months.slice(0, month - 1)) + day : Number.NaN;
  }
  const midnight = new Date(Date.UTC(year, month - 1, day));
  const isGregorian = /^(standard|(proleptic_)?gregorian)$/i.test(calendar) && year >= GREGORIAN_FROM;
  return isGregorian && midnight.getUTCMonth() === month - 1 ? midnight.getTime() / 864e5 : Number.NaN;
}

function instantOf(text: string, calendar: string): number {
  const [, year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = Array.from(
    DATE.exec(text) ?? [],
    (part) => Number(part ?? 0),
  );
  return 864e5 * dayOf(year, month, day, calendar) + 1000 * (3600 * hour + 60 * minute + second);
}

/** The coordinate of a date, or NaN if it is none, or cannot be placed on the axis. */
export function timeIn(text: string, { unit = '', calendar = 'standard' }: Partial<Variable> = {}): number {
  const [, step = '', start = ''] = /^(day|hour|minute|second)s? since (.*)$/.exec(unit) ?? [];
  return (instantOf(text, calendar) - instantOf(start, calendar)) / (MILLISECONDS[step] ?? Number.NaN);
}
