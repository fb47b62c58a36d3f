// A grid from its rectangle of values and, where the cells hold them, its axes.
import { enforceArrayLimit, type Fields, type Layout } from '../../../grid/fields.ts';
import { inLayout } from '../../../grid/grid.ts';
import { Problem, pointerTo } from '../../../grid/problem.ts';
import type { Reading } from '../../format.ts';
import { type Area, copyNumbers, sizeOf, widthOf } from '../area.ts';
import { faultyCell, type Settled, settle } from '../settle.ts';
import type { Cell, Sheet } from '../sheet.ts';
import { type Affix, nameWith } from '../units.ts';

export interface Lattice {
  values: Area;
  side?: Area;
  top?: Area;
  /** The axes that run down the side and across the top, given what their labels have before their numbers. */
  layoutBy(side: Affix | undefined, top: Affix | undefined): Layout | undefined;
  titles?: { down?: string; across?: string; values?: string };
  /** What else to say of a faulty cell of an axis. */
  adviceOnTop?(fault: Cell): string;
  adviceOnSide?(fault: Cell & { index: number }): string;
}

const NO_CELLS: Area = { rows: new Uint32Array(), start: 0, end: 0 };

export function allowsHoles({ holes = 'error' }: Reading): boolean {
  return holes !== 'error';
}

export async function readLattice(sheet: Sheet, lattice: Lattice, reading: Reading): Promise<Fields> {
  const { values, side = NO_CELLS, top = NO_CELLS, titles = {} } = lattice;
  const shape: [number, number] = [values.rows.length, widthOf(values)];
  const [usualDown, usualAcross] = inLayout(reading.layout ?? 'xy', 'x' as const, 'y' as const);
  enforceArrayLimit(usualDown, shape[0]);
  enforceArrayLimit(usualAcross, shape[1]);
  enforceArrayLimit('z', sizeOf(values));
  sheet.room.expect(shape[0] + shape[1] + sizeOf(values));

  const [across, down, z] = await settle(
    sheet,
    [{ area: top, isHeader: true }, { area: side }, { area: values, allowsHoles: allowsHoles(reading) }],
    reading.decimal,
  );
  const stated = lattice.layoutBy(down.affix, across.affix);
  const layout = stated ?? reading.layout ?? 'xy';
  const [downName, acrossName] = inLayout(layout, 'x' as const, 'y' as const);
  const axis = (name: 'x' | 'y', part: Settled, count: number, advice?: string) => {
    if (part.fault) throw faultyCell(sheet, part.fault, name, pointerTo(name, part.fault.index), advice);
    return takeAxis(sheet, name, part.area, count, reading);
  };
  const topAxis = await axis(
    acrossName,
    across,
    shape[1],
    across.fault && lattice.adviceOnTop?.(across.fault),
  );
  const sideAxis = await axis(downName, down, shape[0], down.fault && lattice.adviceOnSide?.(down.fault));
  if (z.fault) {
    const [i, j] = [Math.floor(z.fault.index / shape[1]), z.fault.index % shape[1]];
    const [x, y] = inLayout(layout, sideAxis[i], topAxis[j]);
    throw faultyCell(sheet, z.fault, `z at x = ${x}, y = ${y}`, pointerTo('z', i, j));
  }
  const [x, y] = inLayout(layout, nameWith(titles.down, down.affix), nameWith(titles.across, across.affix));
  return {
    arrays: {
      [downName]: { values: sideAxis, shape: [shape[0]] },
      [acrossName]: { values: topAxis, shape: [shape[1]] },
      z: { values: await copyNumbers(sheet, values, sheet.room.take(sizeOf(values))), shape },
    },
    options: stated ? { layout: stated } : {},
    origin: { names: { x, y, z: nameWith(titles.values, z.affix) } },
  };
}

/** From the cells, else from the query, else 0, 1, 2, … */
async function takeAxis(sheet: Sheet, name: 'x' | 'y', area: Area, count: number, reading: Reading) {
  const key = name === 'x' ? 'axisX' : 'axisY';
  const given = reading[key];
  if (area !== NO_CELLS && given) {
    const detail = `${key} gives the coordinates of a matrix, but the file has its own ${name}. Leave it out, or add ?form=matrix if the file holds values alone.`;
    throw new Problem('conflict', detail, pointerTo(key));
  }
  if (area !== NO_CELLS) return copyNumbers(sheet, area, sheet.room.take(count));
  if (given && given.length !== count) {
    const detail = `${key} has ${given.length} coordinates, but the values have ${count} lines along ${name}. A matrix has a row for each x; with layout yx, for each y.`;
    throw new Problem('wrong-shape', detail, pointerTo(key));
  }
  const axis = sheet.room.take(count);
  for (let k = 0; k < count; k++) axis[k] = given?.[k] ?? k;
  return axis;
}
