// The slice of an array that is the grid: dimensions of length 1 are dropped, and `select` settles the others.
import { sizeOf } from '../../grid/fields.ts';
import { numberOrText } from '../../grid/from-text.ts';
import { Problem, quote } from '../../grid/problem.ts';
import { choice, listed, MOST_CHOICES, spelled } from '../advice.ts';
import type { Reading } from '../format.ts';
import type { Room } from '../room.ts';
import {
  type Dataset,
  listing,
  longDimensions,
  type Picks,
  type Variable,
  variableNamed,
} from './dataset.ts';
import { roleOfName } from './lines.ts';
import { glanceAt, whole } from './plan.ts';
import { timeIn } from './time.ts';

const MOST_SHOWN = 12;

interface Dimension {
  index: number;
  length: number;
  name: string;
  /** Without any, its lines are numbered from 0. */
  coordinates?: Variable;
}

/** Where the format has no names for them, a dimension is called after the only vector that fits it alone. */
function dimensionsOf(z: Variable, dataset: Dataset): Dimension[] {
  return z.shape.map((length, index) => {
    const fits = (each: Variable) => sizeOf(each.shape) === length && longDimensions(each).length <= 1;
    const own = z.dimensions?.[index];
    if (own !== undefined) {
      const variable = variableNamed(dataset, own);
      const coordinates = variable && (variable.words || fits(variable)) ? variable : undefined;
      return { index, length, name: own, coordinates };
    }
    const [vector, ...others] = dataset.variables.filter(fits);
    const isSure =
      length > 1 && others.length === 0 && z.shape.indexOf(length) === z.shape.lastIndexOf(length);
    const coordinates = isSure ? vector : undefined;
    return { index, length, name: coordinates?.name ?? `dim_${index}`, coordinates };
  });
}

/** Undefined where the lines go by their index. */
async function valuesOf({ coordinates, length }: Dimension, room: Room) {
  if (coordinates?.fault) return (await coordinates.words?.())?.slice(0, length);
  return coordinates && glanceAt(whole(coordinates), room);
}

/** In the fewest digits that `select` takes for it. */
function shortest(value: number | string): string {
  if (typeof value === 'string' || Math.fround(value) !== value || Number.isInteger(value))
    return String(value);
  const short = Number(value.toPrecision(7));
  return String(Math.fround(short) === value ? short : value);
}

async function offerOf(dimension: Dimension, room: Room) {
  const { name, length, coordinates } = dimension;
  const values = await valuesOf(dimension, room);
  const shown = Array.from({ length: Math.min(length, MOST_CHOICES) }, (_, k) => shortest(values?.[k] ?? k));
  const unit = values && coordinates?.unit ? ` (${quote(coordinates.unit)})` : '';
  return {
    first: `${name}:${shown[0]}`,
    text: `${quote(name)} has ${listed(shown, MOST_SHOWN, length)}${unit}`,
    choice: choice('select', shown, name),
  };
}

/** NaN if `text` is neither a number nor a date that can be placed on the axis. */
function coordinateOf(text: string, { coordinates }: Dimension): number {
  const given = numberOrText(text);
  return typeof given === 'number' ? given : timeIn(text, coordinates);
}

/** The test for a value: exact if there is such a one, or else but for float32 or the last bits. */
function matchesOf(wanted: number, values: Float64Array): (value: number) => boolean {
  if (values.includes(wanted)) return (value) => value === wanted;
  return (value) => value === Math.fround(wanted) || Math.abs(value - wanted) <= 1e-14 * Math.abs(wanted);
}

async function indexOf(text: string, dimension: Dimension, room: Room): Promise<number> {
  const values = await valuesOf(dimension, room);
  let found: number[] = /^\d+$/.test(text) && Number(text) < dimension.length ? [Number(text)] : [];
  if (Array.isArray(values)) found = [values.indexOf(text), values.lastIndexOf(text)];
  else if (values) {
    const isMatch = matchesOf(coordinateOf(text, dimension), values);
    found = [values.findIndex(isMatch), values.findLastIndex(isMatch)];
  }
  const [first = -1, last = first] = found;
  if (first >= 0 && first === last) return first;
  const offer = await offerOf(dimension, room);
  const isUnread = !Array.isArray(values) && Number.isNaN(coordinateOf(text, dimension));
  const absent = isUnread ? 'is no number, nor a date that can be placed on this axis' : 'is not there';
  const fault = `which ${first < 0 ? absent : 'is there more than once'}`;
  const detail = `select asks for ${quote(text)}, ${fault}: ${offer.text}. Choose one, as in ${spelled({ select: offer.first })}.`;
  throw new Problem(first < 0 ? 'invalid-option' : 'ambiguous', detail, '/select', {
    choices: [offer.choice],
  });
}

export async function picksOf(
  z: Variable,
  axes: { x?: Variable; y?: Variable },
  dataset: Dataset,
  { select = [], names }: Reading,
  room: Room,
): Promise<Picks> {
  const dimensions = dimensionsOf(z, dataset);
  const picks = z.shape.map((length) => (length === 1 ? 0 : (undefined as number | undefined)));
  for (const { name, value } of select) {
    const dimension = dimensions.find((each) => each.name === name);
    if (dimension) picks[dimension.index] = await indexOf(value, dimension, room);
    else {
      const own = listed(dimensions.map((each) => quote(each.name)));
      const detail = `select names ${quote(name)}, but the dimensions of ${quote(z.name)} are ${own}. Name one of these.`;
      throw new Problem('invalid-option', detail, '/select');
    }
  }
  const free = dimensions.filter(({ index }) => picks[index] === undefined);
  if (free.length === 2) return picks;
  if (free.length < 2) {
    const detail = `select leaves fewer than two dimensions of ${listing([z])}, and a grid needs two. Select less.`;
    throw new Problem('invalid-option', detail, '/select');
  }

  // The advice keeps the dimensions that look most like axes, and else the last.
  const rank = ({ name, coordinates }: Dimension) =>
    2 * Number([names?.x, names?.y].includes(name)) +
    Number(Boolean(coordinates?.role || roleOfName(name)) || [axes.x?.name, axes.y?.name].includes(name));
  const offers: Awaited<ReturnType<typeof offerOf>>[] = [];
  for (const extra of free.toSorted((a, b) => rank(a) - rank(b)).slice(0, -2))
    offers.push(await offerOf(extra, room));
  const all = [...select.map(({ name, value }) => `${name}:${value}`), ...offers.map(({ first }) => first)];
  const detail = `${listing([z])} has ${free.length} dimensions, and a grid has two: ${offers.map(({ text }) => text).join('; ')}. Choose a slice, as in ${spelled({ select: all.join() })}.`;
  throw new Problem('ambiguous', detail, '/select', { choices: offers.map((offer) => offer.choice) });
}
