// Which variables are a matrix's x and y. Every way to read it is listed, and what the file and the query say
// strikes some out. If more than one is left, the user has to choose.
import type { Layout } from '../../grid/fields.ts';
import { inLayout } from '../../grid/grid.ts';
import { Problem, quote } from '../../grid/problem.ts';
import { listed, spelled } from '../advice.ts';
import type { Reading } from '../format.ts';
import type { Room } from '../room.ts';
import {
  type Dataset,
  isCoordinate,
  isPositional,
  listing,
  longDimensions,
  type Picks,
  type Role,
  type Variable,
  variableNamed,
} from './dataset.ts';
import { barePlan, type Line, linesOf, roleOfName } from './lines.ts';

/** A matrix, and the variables that are named or called x and y. */
export interface Matrix {
  z: Variable;
  picks: Picks;
  x?: Variable;
  y?: Variable;
}

export interface Axes {
  x: Line;
  y: Line;
  layout: Layout;
}

/** Past these, the user is asked to name the axes. Each matrix has to be read to tell whether it is a mesh. */
const MOST_VECTORS = 64;
const MOST_MESHES = 4;

function bareLines(key: Role, { z }: Matrix, dataset: Dataset, reading: Reading): Line[] {
  const given = key === 'x' ? reading.axisX : reading.axisY;
  return longDimensions(z).map((along) => {
    const name = z.dimensions?.[along] ?? `dim_${along}`;
    const role = variableNamed(dataset, name)?.role ?? roleOfName(name);
    const plan = barePlan(key, z.shape[along] ?? 0, given);
    return { name, along, role, evidence: z.dimensions ? 'dimension' : 'length', label: null, plan };
  });
}

/** The variables that may be axes without being named. */
function candidatesFor({ z }: Matrix, { variables }: Dataset): Variable[] {
  const isLinked = (each: Variable) =>
    isCoordinate(each) || z.coordinates?.includes(each.name) || each.role || roleOfName(each.name);
  const eligible = variables.filter((each) => each !== z && (!z.dimensions || isLinked(each)));
  const vectors = eligible.filter((each) => longDimensions(each).length === 1);
  const meshes = eligible.filter((each) => longDimensions(each).length > 1);
  return [...(vectors.length > MOST_VECTORS ? [] : vectors), ...(meshes.length > MOST_MESHES ? [] : meshes)];
}

/** What each axis could be. */
async function choicesOf(matrix: Matrix, dataset: Dataset, reading: Reading, room: Room): Promise<Line[][]> {
  const { z, picks } = matrix;
  const known = new Map<Variable, Line[]>();
  const linesIn = async (variables: Variable[]) => {
    for (const each of variables) known.set(each, known.get(each) ?? (await linesOf(each, z, picks, room)));
    return variables
      .flatMap((each) => known.get(each) ?? [])
      .filter(({ along }) => picks[along] === undefined);
  };
  const choose = async (key: Role): Promise<Line[]> => {
    const name = reading.names?.[key];
    const own = matrix[key];
    const hasAxis = (key === 'x' ? reading.axisX : reading.axisY) !== undefined;
    const isBare = hasAxis || (reading.form === 'matrix' && !(name && own));
    if (isBare) {
      const lines = bareLines(key, matrix, dataset, reading).filter(
        ({ along }) => picks[along] === undefined,
      );
      return lines.filter((line) => !z.dimensions || (name ?? line.name) === line.name);
    }
    if (name !== undefined || (own && !z.dimensions)) return linesIn(own ? [own] : []);
    const candidates = candidatesFor(matrix, dataset);
    const vectors = await linesIn(candidates.filter((each) => longDimensions(each).length === 1));
    const isCovered = new Set(vectors.map(({ along }) => along)).size === 2;
    return isCovered ? vectors : linesIn(candidates);
  };
  return [await choose('x'), await choose('y')];
}

function pairsOf(xs: Line[], ys: Line[]): Axes[] {
  const pairs = xs.flatMap((x) => ys.map((y): Axes => ({ x, y, layout: x.along < y.along ? 'xy' : 'yx' })));
  // One variable is both axes only if nothing else can be.
  const crossing = pairs.filter(({ x, y }) => x.along !== y.along);
  const isOnlyChoice = new Set([...xs, ...ys].map(({ name }) => name)).size === 1;
  return crossing.filter(({ x, y }) => x.name !== y.name || isOnlyChoice);
}

/** Those with the highest score. */
function best(all: Axes[], score: (axes: Axes) => number | boolean): Axes[] {
  const most = all.reduce((most, axes) => Math.max(most, Number(score(axes))), Number.NEGATIVE_INFINITY);
  return all.filter((axes) => Number(score(axes)) === most);
}

const countOf = (test: (line: Line, key: Role) => unknown) => (axes: Axes) =>
  Number(Boolean(test(axes.x, 'x'))) + Number(Boolean(test(axes.y, 'y')));

function optionsOf({ x, y, layout }: Axes, withLayout: boolean): string {
  return spelled({
    x: x.variable && x.name,
    y: y.variable && y.name,
    layout: withLayout ? layout : undefined,
  });
}

function againstLayout({ x, y, layout }: Axes, { z }: Matrix, { subject }: Dataset): Problem {
  const [down, across] = inLayout(layout, x, y).map(({ name }) => quote(name));
  const detail = `${subject} has ${quote(z.name)} with ${down} down and ${across} across, which is layout ${layout}. Leave layout out.`;
  return new Problem('conflict', detail, '/layout');
}

function severalReadings(all: Axes[], { z }: Matrix, { subject }: Dataset): Problem {
  const options = listed(
    all.map((axes) => optionsOf(axes, true)),
    8,
  );
  const detail = `${subject} leaves open which arrays are the axes of ${listing([z])}, or which of them runs down its rows (x in layout xy, y in yx). Choose one: ${options}.`;
  return new Problem('ambiguous', detail, '/x');
}

function noAxes({ z }: Matrix, { subject, variables }: Dataset, key: Role): Problem {
  const others = variables.filter((each) => each !== z);
  const holds = others.length ? ` It also holds ${listing(others)}.` : '';
  const meshes = others.some((each) => longDimensions(each).length > 1)
    ? ' A 2-D axis must repeat one row or column, as meshgrid makes it: a rotated or curved grid has to be resampled first.'
    : '';
  const detail = `${subject} has no coordinates that fit ${listing([z])}.${holds}${meshes} To number the lines 0, 1, 2, …, add ?form=matrix; axisX and axisY give other coordinates.`;
  return new Problem('missing', detail, `/${key}`);
}

/** Undefined if x and y are plain arrays that do not fit z, which the checks of any grid explain best. */
export async function findAxes(
  matrix: Matrix,
  dataset: Dataset,
  reading: Reading,
  room: Room,
): Promise<Axes | undefined> {
  const [xs = [], ys = []] = await choicesOf(matrix, dataset, reading, room);
  const isPlain =
    !matrix.z.dimensions &&
    matrix.picks.every((pick) => pick === undefined) &&
    !(reading.form === 'matrix' || reading.axisX || reading.axisY) &&
    [matrix.x, matrix.y].every((axis) => axis && longDimensions(axis).length <= 1);
  let all = pairsOf(xs, ys);
  if (all.length === 0 && isPlain) return undefined;
  if (all.length === 0) throw noAxes(matrix, dataset, xs.length > 0 && ys.length === 0 ? 'y' : 'x');

  all = best(
    all,
    countOf(({ variable }) => variable && isCoordinate(variable)),
  );
  all = best(
    all,
    countOf(({ role }, key) => role === key),
  );
  const byBroadcast = (all: Axes[]) =>
    best(
      all,
      countOf(({ evidence }) => evidence === 'broadcast'),
    );
  if (!dataset.hasOnlyMatrices) all = byBroadcast(all);
  const agreeing = all.filter(({ layout }) => layout === (reading.layout ?? layout));
  if (agreeing.length === 0 && isPlain && all[0]?.x.evidence === 'length') return undefined;
  if (agreeing.length === 0) throw againstLayout(all[0] as Axes, matrix, dataset);
  all = byBroadcast(agreeing);

  const place = ({ variable }: Line) => dataset.variables.indexOf(variable as Variable);
  if (dataset.isOrdered) all = best(all, ({ x, y }) => !x.variable || !y.variable || place(x) <= place(y));
  const isSure = (line: Line, key: Role) =>
    !line.variable ||
    line.evidence === 'dimension' ||
    line.variable === matrix[key] ||
    isPositional(line.name);
  if (!dataset.hasNoUsualLayout || all.every(({ x }) => !x.variable))
    all = best(all, (axes) => axes.layout === 'xy' && countOf(isSure)(axes) === 2);
  if (all.length > 1) throw severalReadings(all, matrix, dataset);
  return all[0];
}
