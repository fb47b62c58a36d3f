// What each axis of a matrix could be.
import type { Reading } from '../format.ts';
import type { Room } from '../room.ts';
import {
  type Dataset,
  isCoordinate,
  longDimensions,
  type Picks,
  type Role,
  type Variable,
  variableNamed,
} from './dataset.ts';
import { barePlan, type Line, linesOf, roleOfName } from './lines.ts';
import { glanceAt } from './plan.ts';

/** A matrix, and the variables that are named or called x and y. */
export interface Matrix {
  z: Variable;
  picks: Picks;
  x?: Variable;
  y?: Variable;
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

export async function choicesOf(
  matrix: Matrix,
  dataset: Dataset,
  reading: Reading,
  room: Room,
): Promise<Line[][]> {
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

/** Whether a mesh beside the axes has the coordinates of `x` along its rows, as meshgrid puts them by default. */
export async function hasMeshAcross(
  x: Line,
  y: Line,
  matrix: Matrix,
  dataset: Dataset,
  room: Room,
): Promise<boolean> {
  const meshes = candidatesFor(matrix, dataset).filter(
    (each) => longDimensions(each).length > 1 && !each.name.toLowerCase().startsWith(y.name.toLowerCase()),
  );
  for (const mesh of meshes) {
    const [line] = await linesOf(mesh, matrix.z, matrix.picks, room);
    if (line?.along !== y.along) continue;
    const coordinates = (await glanceAt(x.plan, room)).slice();
    if ((await glanceAt(line.plan, room)).every((value, k) => value === coordinates[k])) return true;
  }
  return false;
}
