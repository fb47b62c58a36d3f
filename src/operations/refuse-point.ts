// Why the surface gave no answer at a point. The kernel tells only which point it was.
import { nonFinite } from '../grid/check-array.ts';
import { expectedTarget } from '../grid/check-targets.ts';
import type { Outside } from '../grid/options.ts';
import { Problem } from '../grid/problem.ts';
import { liesOutside, outsideDomain } from '../spline/domain.ts';
import type { Fitted } from '../spline/fit.ts';
import type { FittedAxis } from '../spline/fit-axis.ts';
import { overflow } from '../spline/overflow.ts';

/** Adds the way out to the refusal of a coordinate that is not a number. */
export function withNanAdvice({ code, message, pointer }: Problem): Problem {
  return new Problem(code, `${message} To get NaN for such a point, add ?outside=nan.`, pointer);
}

/** What to do about a finite coordinate that the axis does not take, or undefined if it does. */
function adviceFor(surface: Fitted, axis: FittedAxis, coordinate: number, outside: Outside) {
  if (axis.isLog && coordinate <= 0 && outside !== 'nan' && outside !== 'clamp') {
    return `${axis.name} is on a log scale, which never reaches 0. Stay above 0, or use ?outside=nan or ?outside=clamp.`;
  }
  if (outside !== 'error' || !liesOutside(surface.kernel, axis, coordinate)) return undefined;
  return 'Stay inside it, or use ?outside=nan, ?outside=clamp, ?outside=linear or ?outside=cubic.';
}

export function refusePoint(surface: Fitted, points: Float64Array, outside: Outside, index: number): Problem {
  const bad = [2 * index, 2 * index + 1].find((k) => !Number.isFinite(points[k]));
  if (bad !== undefined) return withNanAdvice(nonFinite(expectedTarget('points'), points, bad));
  const [x = 0, y = 0] = points.subarray(2 * index);
  const subject = `points[${index}], (${x}, ${y}),`;
  const pointer = `/points/${index}`;
  const advice = adviceFor(surface, surface.x, x, outside) ?? adviceFor(surface, surface.y, y, outside);
  return advice
    ? outsideDomain(surface, subject, advice, pointer)
    : overflow(`The surface at ${subject}`, pointer);
}

/** For a coordinate of a grid to answer on. */
export function refuseLine(
  surface: Fitted,
  axis: FittedAxis,
  values: Float64Array,
  outside: Outside,
  index: number,
): Problem {
  const key = axis.name === 'x' ? 'gridX' : 'gridY';
  const value = values[index] ?? Number.NaN;
  if (!Number.isFinite(value)) return withNanAdvice(nonFinite(expectedTarget(key), values, index));
  const advice = adviceFor(surface, axis, value, outside) ?? '';
  return outsideDomain(surface, `${key}[${index}], ${value},`, advice, `/${key}/${index}`);
}
