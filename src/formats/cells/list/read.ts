// Reads a list whose columns are known: of nodes, or of the points or regions to look at.
import { enforceArrayLimit, type Fields } from '../../../grid/fields.ts';
import { Problem, pointerTo } from '../../../grid/problem.ts';
import type { RowList } from '../../../grid/targets.ts';
import type { Reading } from '../../format.ts';
import { type Area, cellIn, inSteps, lineOf, sizeOf } from '../area.ts';
import { faultyCell, type Settled, settle } from '../settle.ts';
import type { Sheet } from '../sheet.ts';
import { allowsHoles } from '../table/lattice.ts';
import { nameWith } from '../units.ts';
import { axesOf, gridOn, type Nodes, pointerOn } from './nodes.ts';
import { Placer } from './placer.ts';

export const NODE_COLUMNS = ['x', 'y', 'z'];
const LONGITUDE = /^(x?lon(g|gitude)?s?|lng)(?!\p{L})/iu;

export interface List extends Pick<Nodes, 'repeatAdvice' | 'gapAdvice'> {
  /** Equally long lines of cells, in the order wanted. */
  areas: Area[];
  names: (string | undefined)[];
  /** Is called if x and y make no whole grid, and may refuse the choice of columns. */
  doubtColumns?(): Promise<void>;
}

/** The list of rows that the file is to hold, if it is not the grid. */
export function targetsOf({ wanted, list }: Reading): RowList | undefined {
  return wanted.includes('z') ? undefined : list;
}

export function readList(sheet: Sheet, list: List, reading: Reading): Promise<Fields> {
  const targets = targetsOf(reading);
  return targets ? readTargets(sheet, list, targets, reading) : readNodes(sheet, list, reading);
}

/** The part whose fault comes first in the file, by its index. */
function firstFaulty(parts: readonly Settled[]): number {
  const indices = parts.map(({ fault }) => fault?.index ?? Number.POSITIVE_INFINITY);
  return indices.indexOf(Math.min(...indices));
}

async function readTargets(sheet: Sheet, { areas }: List, { name, columns }: RowList, reading: Reading) {
  const width = columns.length;
  const count = sizeOf(areas[0] as Area);
  enforceArrayLimit(name, count * width);
  const values = sheet.room.take(count * width);
  const allowsHoles = reading.outside === 'nan';
  const parts = await settle(
    sheet,
    areas.map((area) => ({ area, allowsHoles })),
    reading.decimal,
  );
  const slot = firstFaulty(parts);
  const fault = parts[slot]?.fault;
  if (fault) throw faultyCell(sheet, fault, `${columns[slot]}`, pointerTo(name, fault.index, slot));
  for (const [column, area] of areas.entries()) {
    const line = await lineOf(sheet, area);
    await inSteps(sheet.room, count, 2, (from, to) => {
      for (let k = from; k < to; k++) values[k * width + column] = line.at(k);
    });
  }
  return { arrays: { [name]: { values, shape: [count, width] } }, options: {} };
}

async function readNodes(sheet: Sheet, list: List, reading: Reading): Promise<Fields> {
  const { room } = sheet;
  const [xs, ys, zs] = list.areas as [Area, Area, Area];
  enforceArrayLimit('z', sizeOf(zs));
  const parts = [{ area: xs }, { area: ys }, { area: zs, allowsHoles: allowsHoles(reading) }] as const;
  const [x, y, z] = await settle(sheet, parts, reading.decimal);
  const [faulty, name] = firstFaulty([x, y]) === 0 ? [x, 'x'] : [y, 'y'];
  if (faulty.fault) throw faultyCell(sheet, faulty.fault, name, pointerTo(name));

  const nodes: Nodes = {
    ...list,
    x: await lineOf(sheet, xs),
    y: await lineOf(sheet, ys),
    z: await lineOf(sheet, zs),
    rowOf: (k) => cellIn(zs, k).row + 1,
  };
  const axes = await axesOf(nodes, room);
  if (axes.x.length * axes.y.length !== nodes.z.length) await list.doubtColumns?.();
  if (z.fault) {
    const { index } = z.fault;
    const pointer = pointerOn(axes, new Placer(axes, nodes, reading).indexOf(index), reading);
    throw faultyCell(sheet, z.fault, `z at x = ${nodes.x.at(index)}, y = ${nodes.y.at(index)}`, pointer);
  }
  const [xName, yName, zName] = list.names;
  checkLongitudes('x', axes.x, xName, nodes.x.at(0));
  checkLongitudes('y', axes.y, yName, nodes.y.at(0));
  const names = { x: nameWith(xName, x.affix), y: nameWith(yName, y.affix), z: nameWith(zName, z.affix) };
  // Columns that were only assumed to be x and y, and of which one never repeats, are no grid with holes either.
  const isScattered = list.doubtColumns && Math.max(axes.x.length, axes.y.length) === nodes.z.length;
  const arrangement = isScattered ? { layout: reading.layout } : reading;
  return { arrays: await gridOn(axes, nodes, arrangement, room), options: {}, origin: { names } };
}

/**
 * Sorting would put the rest of the globe between 180 and -170. It takes a gap of over 180 in an axis whose ends are
 * neighbours on the circle, and either a longitude's name, or even steps in a list that starts just after the gap.
 */
function checkLongitudes(
  role: string,
  axis: Float64Array,
  name: string | undefined,
  firstListed: number,
): void {
  const [least = 0, greatest = 0] = [axis[0], axis.at(-1)];
  if (axis.length < 3 || least < -180 || greatest > (least < 0 ? 180 : 360)) return;
  const steps = axis.subarray(1).map((value, k) => value - (axis[k] as number));
  const gap = steps.findIndex((step) => step > 180);
  const usual = steps.reduce((most, step) => (step > 180 ? most : Math.max(most, step)), 0);
  const seam = least + 360 - greatest;
  if (gap < 0 || seam > 1.5 * usual) return;
  const isUsual = (step: number) => step > 180 || Math.abs(step - usual) < usual / 100;
  const isEven = steps.every(isUsual) && (seam === 0 || isUsual(seam));
  if (!LONGITUDE.test(name ?? '') && !(isEven && firstListed === axis[gap + 1])) return;
  const detail = `${role} looks like longitudes that wrap around: it runs up to ${greatest}, starts again at ${least}, and has nothing between ${axis[gap]} and ${axis[gap + 1]}. Add 360 to those up to ${axis[gap]}, and to the points that you ask for there. If the gap is meant, send the grid as a table.`;
  throw new Problem('invalid-axis', detail, pointerTo(role));
}
