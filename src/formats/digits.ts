/** The powers of ten that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
/** With more digits than this, scaling a number is not exact enough to round it by. */
const MOST_QUICK_DIGITS = 12;
const TIE_MARGIN = 1e-3;

/** The double nearest to `value` in so many significant digits, whose shortest text has no more than those. */
export function rounded(value: number, digits: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const shift = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
  const power = POWERS[Math.abs(shift)];
  if (power && digits <= MOST_QUICK_DIGITS) {
    const scaled = shift < 0 ? value / power : value * power;
    const whole = Math.round(scaled);
    if (Math.abs(scaled - whole) < 0.5 - TIE_MARGIN) return shift < 0 ? whole * power : whole / power;
  }
  const nearest = Number(value.toPrecision(digits));
  // The largest doubles would round up to infinity.
  return Number.isFinite(nearest) ? nearest : value;
}

export function roundedAll(values: Float64Array, digits: number | undefined): Float64Array {
  return digits === undefined ? values : values.map((value) => rounded(value, digits));
}
