// Which variable holds the values, and whether they are a matrix or a column of a list.
import { enforceArrayLimit, sizeOf } from '../../grid/fields.ts';
import { Problem, quote } from '../../grid/problem.ts';
import { choice, listed, spelled } from '../advice.ts';
import type { Reading } from '../format.ts';
import type { Room } from '../room.ts';
import { findAxes } from './axes.ts';
import { findList } from './columns.ts';
import {
  type Dataset,
  labelOf,
  listing,
  longDimensions,
  noSuchArray,
  slicedShape,
  usable,
  type Variable,
  variableCalled,
  variableNamed,
} from './dataset.ts';
import { isMesh, roleOfName } from './lines.ts';
import { type FoundGrid, whole } from './plan.ts';
import { picksOf } from './select.ts';
import { triplesOf } from './triples.ts';

/** The variable that the query names for x, y or z, or else the one that is called so. */
function variableFor(key: 'x' | 'y' | 'z', dataset: Dataset, { names }: Reading): Variable | undefined {
  const given = names?.[key];
  if (given === undefined) {
    const called = variableCalled(dataset, key);
    const hasOtherRole = Object.values(names ?? {}).includes(called?.name ?? '');
    // One array may be both axes, as in ?y=x.
    return hasOtherRole && (key === 'z' || called?.name !== key) ? undefined : called;
  }
  const variable = variableNamed(dataset, given);
  const isDimension = key !== 'z' && dataset.variables.some(({ dimensions }) => dimensions?.includes(given));
  if (!variable && !isDimension) throw noSuchArray(dataset, key, given);
  return variable;
}

/** What is called z may be the height of the levels of a volume. */
function isThirdAxis(z: Variable, { variables }: Dataset): boolean {
  const isVolume = (each: Variable) =>
    z.dimensions
      ? longDimensions(each).length > 1
      : longDimensions(each).length > 2 && each.shape.includes(sizeOf(z.shape));
  return (
    longDimensions(z).length < 2 &&
    variables.some((each) => isVolume(each) && !each.isAuxiliary && !each.fault)
  );
}

/** The matrices that are no axes. */
async function matricesOf(dataset: Dataset, axes: (Variable | undefined)[], room: Room): Promise<Variable[]> {
  const coordinates = dataset.variables.flatMap((variable) => variable.coordinates ?? []);
  const isAxis = (each: Variable) => axes.includes(each) || coordinates.includes(each.name) || each.role;
  const matrices = dataset.variables.filter(
    (each) => longDimensions(each).length >= 2 && !each.fault && !each.isAuxiliary && !isAxis(each),
  );
  const meshesMissing = axes.filter((axis) => !axis).length;
  const mayBeMeshes = meshesMissing > 0 && !matrices.some(({ dimensions }) => dimensions);
  if (!mayBeMeshes || matrices.length !== meshesMissing + 1) return matrices;
  const values: Variable[] = [];
  for (const matrix of matrices)
    if (!roleOfName(matrix.name) && !(await isMesh(matrix, room))) values.push(matrix);
  return values.length === 1 ? values : matrices;
}

function severalMatrices({ subject }: Dataset, matrices: Variable[]): Problem {
  const options = listed(
    matrices.map(({ name }) => spelled({ z: name })),
    8,
  );
  const detail = `${subject} holds several arrays that could be the values: ${listing(matrices)}. Choose one: ${options}.`;
  const names = matrices.map(({ name }) => name);
  return new Problem('ambiguous', detail, '/z', { choices: [choice('z', names)] });
}

/** Three arrays as they are, for the checks of any grid to accept or refuse. */
function asTheyAre(x: Variable, y: Variable, z: Variable, { layout }: Reading): FoundGrid {
  const axis = (variable: Variable) =>
    longDimensions(variable).length > 1
      ? whole(variable)
      : { ...whole(variable), shape: [sizeOf(variable.shape)] };
  const values = z.shape.length === 2 && sizeOf(x.shape) > 1 && sizeOf(y.shape) > 1 ? axis(z) : whole(z);
  return {
    plans: [
      ['x', axis(x)],
      ['y', axis(y)],
      ['z', values],
    ],
    layout,
    origin: { names: { x: labelOf(x), y: labelOf(y), z: labelOf(z) } },
  };
}

function noValues({ subject, variables }: Dataset): Problem {
  const faulty = variables.find(
    ({ fault, shape }) => fault && shape.length !== 1 && sizeOf(shape) > 3,
  )?.fault;
  if (faulty) return faulty;
  const detail = `${subject} has no matrix of values, and no three columns of one length. It holds ${listing(variables)}. Save the arrays x, y and z, or name yours with ?x=NAME&y=NAME&z=NAME.`;
  return new Problem('missing', detail, '/z');
}

/** The columns of the matrix that the query names as z, or else of the only one that has three. */
function triplesIn({ variables }: Dataset, { names }: Reading): Variable[] | undefined {
  const lists = variables
    .filter(({ name }) => name === (names?.z ?? name))
    .map(triplesOf)
    .filter(({ length }) => length > 0);
  const hasOwnList =
    names?.z === undefined && variables.filter((each) => longDimensions(each).length === 1).length >= 3;
  return lists.length === 1 && !hasOwnList ? lists[0] : undefined;
}

export async function findGrid(dataset: Dataset, reading: Reading, room: Room): Promise<FoundGrid> {
  const { form, names } = reading;
  const triples = form === 'list' ? triplesIn(dataset, reading) : undefined;
  if (triples) return findGrid({ ...dataset, variables: triples }, { ...reading, names: {} }, room);
  const [x, y] = (['x', 'y'] as const).map((key) => {
    const variable = variableFor(key, dataset, reading);
    const isReplaced =
      names?.[key] === undefined && (form === 'matrix' || reading[key === 'x' ? 'axisX' : 'axisY']);
    return variable && !isReplaced && !variable.dimensions ? usable(variable, key) : variable;
  });
  let z = variableFor('z', dataset, reading);
  if (z && names?.z === undefined && isThirdAxis(z, dataset)) z = undefined;
  if (!z && form !== 'list') {
    const matrices = await matricesOf(dataset, [x, y], room);
    if (matrices.length > 1) throw severalMatrices(dataset, matrices);
    z = matrices[0];
  }
  if (z) usable(z, 'z');

  if (z && form !== 'list' && longDimensions(z).length >= 2) {
    const picks = await picksOf(z, { x, y }, dataset, reading, room);
    enforceArrayLimit('z', sizeOf(slicedShape(z, picks)));
    const axes = await findAxes({ z, picks, x, y }, dataset, reading, room);
    if (!axes) return asTheyAre(x as Variable, y as Variable, z, reading);
    return {
      plans: [
        ['x', axes.x.plan],
        ['y', axes.y.plan],
        ['z', whole(z, picks)],
      ],
      layout: axes.layout,
      origin: { names: { x: axes.x.label, y: axes.y.label, z: labelOf(z) }, reference: z.reference },
    };
  }
  const list = await findList(dataset, { x, y, z }, reading, room);
  if (list) return list;
  if (reading.select) {
    const detail = `select picks rows of a list or a slice of an array, but ${quote(z?.name ?? 'z')} is neither. Leave it out.`;
    throw new Problem('conflict', detail, '/select');
  }
  if (x && y && z) return asTheyAre(x, y, z, reading);
  throw noValues(dataset);
}
