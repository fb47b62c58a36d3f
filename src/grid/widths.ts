// The narrowest and the widest cell of an axis. Checks, warnings and the solve all ask, and an axis can be long.

/** Signed, so that both are above 0 on an axis that rises. NaN if a coordinate is. */
type Steps = [least: number, greatest: number];

/** A shorter axis is measured again sooner than it is remembered. */
const LEAST_REMEMBERED = 256;

const known = new WeakMap<Float64Array, Steps>();

/** The coordinates must not change afterwards. */
function stepsOf(coordinates: Float64Array): Steps {
  const found = known.get(coordinates);
  if (found) return found;
  let least = Infinity;
  let greatest = -Infinity;
  for (let k = 1, previous = coordinates[0] as number, { length } = coordinates; k < length; k++) {
    const step = (coordinates[k] as number) - previous;
    previous = coordinates[k] as number;
    if (step >= least && step <= greatest) continue;
    least = Math.min(least, step);
    greatest = Math.max(greatest, step);
  }
  const steps: Steps = [least, greatest];
  if (coordinates.length >= LEAST_REMEMBERED) known.set(coordinates, steps);
  return steps;
}

/** Whether the coordinates are finite, and run strictly one way. */
export function isOrderly(coordinates: Float64Array): boolean {
  const [least, greatest] = stepsOf(coordinates);
  return (least > 0 || greatest < 0) && Number.isFinite(least + greatest);
}

/** Of an orderly axis. */
export function widthRange(coordinates: Float64Array): [narrowest: number, widest: number] {
  const [least, greatest] = stepsOf(coordinates);
  return least > 0 ? [least, greatest] : [-greatest, -least];
}
