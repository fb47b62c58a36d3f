// The variables that could be an axis of a matrix, and the dimensions that each could run along.
import { enforceArrayLimit, sizeOf } from '../../grid/fields.ts';
import type { Room } from '../room.ts';
import { labelOf, longDimensions, type Picks, type Role, slicedShape, type Variable } from './dataset.ts';
import { glanceAt, type Plan, whole } from './plan.ts';

/** A variable as the coordinates of one of z's dimensions. */
export interface Line {
  name: string;
  /** Without one, the line is a bare dimension. */
  variable?: Variable;
  /** Which of z's dimensions. */
  along: number;
  role?: Role;
  /** What shows that it runs this way. `broadcast` is a row or a column that lies as z's do. */
  evidence: 'dimension' | 'mesh' | 'broadcast' | 'length';
  label: string | null;
  plan: Plan;
}

export function roleOfName(name: string): Role | undefined {
  if (/(^|[./])(x|r?lons?|long|longitudes?|eastings?)$/i.test(name)) return 'x';
  return /(^|[./])(y|r?lats?|latitudes?|northings?)$/i.test(name) ? 'y' : undefined;
}

/** 0 if a matrix changes only from row to row, 1 if only along them. */
async function meshDirection(plan: Plan, room: Room): Promise<0 | 1 | undefined> {
  const columns = plan.shape.findLast((length) => length !== 1) ?? 1;
  const values = await glanceAt(plan, room);
  let isDown = true;
  let isAcross = true;
  for (let row = 0; row < values.length && (isDown || isAcross); row += columns) {
    for (let k = 0; k < columns; k++) {
      isDown &&= values[row + k] === values[row];
      isAcross &&= values[row + k] === values[k];
    }
    if ((row / columns) % 64 === 0) await room.giveWay();
  }
  return isDown === isAcross ? undefined : isDown ? 0 : 1;
}

export async function isMesh(variable: Variable, room: Room): Promise<boolean> {
  return longDimensions(variable).length === 2 && (await meshDirection(whole(variable), room)) !== undefined;
}

/** For each of a matrix's dimensions, the one of z that it is, if it has z's shape or that of z's slice. */
function matchDimensions(
  variable: Variable,
  z: Variable,
  free: number[],
): (number | undefined)[] | undefined {
  const { dimensions } = variable;
  if (dimensions && z.dimensions) {
    const matches = dimensions.map((name) => z.dimensions?.indexOf(name) ?? -1);
    return matches.includes(-1) ? undefined : matches;
  }
  const own = longDimensions(variable);
  const match = [longDimensions(z), free].find(
    (each) => each.length === own.length && each.every((k, n) => z.shape[k] === variable.shape[own[n] ?? 0]),
  );
  return match && variable.shape.map((_, k) => match[own.indexOf(k)]);
}

async function meshLines(variable: Variable, z: Variable, picks: Picks, room: Room) {
  const free = [...z.shape.keys()].filter((k) => picks[k] === undefined);
  const matches = matchDimensions(variable, z, free) ?? [];
  const ownPicks = matches.map((k) => (k === undefined ? 0 : picks[k]));
  const spanned = matches.filter((_, k) => ownPicks[k] === undefined);
  if (spanned.length !== 2 || sizeOf(slicedShape(variable, ownPicks)) !== sizeOf(slicedShape(z, picks)))
    return [];
  const direction = await meshDirection(whole(variable, ownPicks), room);
  const along = direction === undefined ? undefined : spanned[direction];
  if (along === undefined) return [];
  const plan = whole(
    variable,
    ownPicks.map((pick, k) => (matches[k] === along ? undefined : (pick ?? 0))),
  );
  return [{ along, evidence: 'mesh' as const, plan }];
}

function vectorLines(variable: Variable, z: Variable) {
  const [own] = longDimensions(variable);
  if (own === undefined) return [];
  const length = sizeOf(variable.shape);
  const plan = { ...whole(variable), shape: [length] };
  const dimension = z.dimensions && variable.dimensions?.[own];
  // Broadcasting lines the last dimensions up.
  const aligned = variable.shape.length > 1 && own + z.shape.length - variable.shape.length;
  return [...z.shape.keys()]
    .filter((k) => z.shape[k] === length && (dimension === undefined || z.dimensions?.[k] === dimension))
    .map((along) => {
      const evidence: Line['evidence'] = dimension ? 'dimension' : along === aligned ? 'broadcast' : 'length';
      return { along, evidence, plan };
    });
}

export async function linesOf(variable: Variable, z: Variable, picks: Picks, room: Room): Promise<Line[]> {
  if (variable === z || variable.fault) return [];
  const isMatrix = longDimensions(variable).length > 1;
  const found = isMatrix ? await meshLines(variable, z, picks, room) : vectorLines(variable, z);
  const { name, role = roleOfName(name) } = variable;
  return found.map((line) => ({ ...line, name, variable, role, label: labelOf(variable) }));
}

/** A dimension with the query's coordinates, or else with 0, 1, 2, … */
export function barePlan(key: Role, length: number, given: Float64Array | undefined): Plan {
  enforceArrayLimit(key, length);
  const count = (target: Float64Array) => {
    for (let k = 0; k < length; k++) target[k] = k;
  };
  return { shape: [given?.length ?? length], read: given ? (target) => target.set(given) : count };
}
