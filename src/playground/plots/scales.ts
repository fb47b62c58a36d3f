// Ranges and labels that stay readable for any numbers: tiny, huge, far from zero, or all the same.
import { extent, max, scaleLog, ticks } from 'd3';

export type Range = [number, number];

const CHARACTER_PIXELS = 7;
export const PLOT_STYLE = { fontSize: '12px', fontFamily: 'inherit', overflow: 'visible' };

export function formatNumber(value: number, digits = 15): string {
  if (Number.isNaN(value)) return '–';
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const text = size !== 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential() : String(rounded);
  return text.replace(/^-/, '−').replace('e+', 'e');
}

/** One that is too long loses its middle, since the unit comes last. */
export function scaleTitle(title: string, isLog: boolean, pixels: number): string {
  const note = isLog ? ' (log scale)' : '';
  const letters = [...title];
  const room = Math.max(Math.floor(pixels / CHARACTER_PIXELS) - note.length, 12);
  if (letters.length > room) letters.splice(room >> 1, letters.length - room + 1, '…');
  return letters.join('') + note;
}

export function rangeOf(values: Iterable<number>): Range {
  const [low = 0, high = 0] = extent(values);
  return [low, high];
}

/** Whether the ends differ by no more than rounding. */
export const isFlat = ([low, high]: Range) => high - low <= 1e-14 * Math.max(-low, high);

/** A range that a scale can spread out. */
export function widen(range: Range): Range {
  if (!isFlat(range)) return range;
  const room = Math.abs(range[0]) / 10 || 1;
  return [range[0] - room, range[0] + room];
}

const labelPixels = (values: number[]) =>
  CHARACTER_PIXELS * (max(values, (value) => formatNumber(value).length) ?? 1);

/** Whole decades, or their 1, 2 and 5 if they are few. Within a decade, even steps read best. */
function logTicks(domain: Range, count: number): number[] {
  const decades = Math.log10(domain[1] / domain[0]);
  if (decades < 1) return ticks(...domain, count);
  const leading = decades < 2 || 3 * decades <= count ? /^[125]e/ : /^1e/;
  const round = scaleLog(domain, [0, 1])
    .ticks()
    .filter((tick) => leading.test(tick.toExponential(0)));
  return round.filter((_, k) => k % Math.ceil(round.length / (count + 1)) === 0);
}

export const roundTicks = (domain: Range, count: number, isLog: boolean) =>
  isLog ? logTicks(domain, count) : ticks(...domain, count);

const tickOptions = (domain: Range, count: number, isLog: boolean) => ({
  type: isLog ? ('log' as const) : ('linear' as const),
  domain,
  ticks: roundTicks(domain, count, isLog),
  tickFormat: (value: number) => formatNumber(value),
  labelArrow: 'none' as const,
});

/** As many ticks as there is room for side by side. On a log scale they crowd together at the upper end. */
export function horizontalScale(domain: Range, pixels: number, isLog: boolean) {
  const each = (isLog ? 1 : 1.5) * labelPixels(tickOptions(domain, 8, isLog).ticks) + 30;
  const scale = tickOptions(domain, Math.min(Math.max(pixels / each, 2), 8), isLog);
  if (!isLog) return scale;
  const pixelOf = scaleLog(domain, [0, pixels]);
  const room = labelPixels(scale.ticks) + CHARACTER_PIXELS;
  const spaced: number[] = [];
  for (const tick of scale.ticks) {
    const last = spaced.at(-1);
    if (last === undefined || pixelOf(tick) - pixelOf(last) >= room) spaced.push(tick);
  }
  return { ...scale, ticks: spaced };
}

/** The scale, and the margin that its labels need. */
export function verticalScale(domain: Range, count: number, isLog: boolean) {
  const scale = tickOptions(domain, count, isLog);
  return { scale, margin: Math.max(labelPixels(scale.ticks) + 14, 38) };
}
