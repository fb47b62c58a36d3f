// An ESRI ASCII grid: a header of keys and numbers, and then the values from north to south, in lines of any length.

import { HOLES_ADVICE } from '../../grid/check-grid.ts';
import type { Fields, NumberArray } from '../../grid/fields.ts';
import { spellingsOf } from '../../grid/holes.ts';
import { enforceLimit } from '../../grid/limits.ts';
import { Problem, pointerTo } from '../../grid/problem.ts';
import { inSteps } from '../cells/area.ts';
import { isHole } from '../cells/numbers.ts';
import { borrowIndices, placeOf, Sheet, WORD } from '../cells/sheet.ts';
import { allowsHoles, readLattice } from '../cells/table/lattice.ts';
import { splitText } from '../csv/split.ts';
import { textOf } from '../csv/text.ts';
import { damaged } from '../damage.ts';
import { besideId, type Reading } from '../format.ts';
import type { Room } from '../room.ts';

const FILE = 'The ESRI grid';
const MAX_HEADER_ROWS = 32;

type Header = Map<string, number>;

function headerOf(sheet: Sheet): { header: Header; firstRow: number } {
  const header: Header = new Map();
  let row = 0;
  for (; row < Math.min(sheet.rowCount, MAX_HEADER_ROWS); row++) {
    if (sheet.lengthOf(row) === 0) continue;
    const key = sheet.textAt(row, 0).toLowerCase();
    if (sheet.kindAt(row, 0) !== WORD || isHole(key) || sheet.lengthOf(row) !== 2) break;
    header.set(key.replace('centre', 'center'), sheet.numberAt(row, 1));
  }
  return { header, firstRow: row };
}

function required(header: Header, keys: string[], isValid: (value: number) => boolean, what: string): number {
  const key = keys.find((each) => header.has(each));
  const value = header.get(key ?? '') ?? Number.NaN;
  if (isValid(value)) return value;
  throw new Problem(
    'malformed',
    `${FILE}'s header needs ${key ?? keys.join(' or ')}, followed by ${what}. Correct it.`,
  );
}

/** The centres of the pixels along an axis, rising. */
function centresOf(header: Header, axis: 'x' | 'y', count: number): Float64Array {
  const size = required(header, [`d${axis}`, 'cellsize'], (value) => value > 0, 'a positive number');
  const origin = required(header, [`${axis}llcenter`, `${axis}llcorner`], Number.isFinite, 'a number');
  const shift = header.has(`${axis}llcenter`) ? 0 : 0.5;
  return Float64Array.from({ length: count }, (_, k) => origin + (k + shift) * size);
}

/** The same cells, with a row for each of the raster's, however the file breaks its lines. */
function inRows(lines: Sheet, firstRow: number, height: number, width: number): Sheet {
  const first = lines.indexOf(firstRow, 0);
  const count = lines.indexOf(lines.rowCount, 0) - first;
  if (count !== height * width)
    throw damaged(
      FILE,
      `its header declares ${height} rows of ${width} values, ${height * width} in all, but it holds ${count}`,
    );
  const starts = borrowIndices(lines.room, firstRow + height + 1);
  for (let row = 0; row < starts.length; row++) starts[row] = first + Math.max(row - firstRow, 0) * width;
  return new Sheet({ ...lines, starts }, lines.source, lines.room);
}

export async function decode(body: Buffer, reading: Reading, room: Room): Promise<Fields> {
  if (!reading.wanted.includes('z')) throw besideId();
  const lines = await splitText(await textOf(body, room), 'space', room);
  const { header, firstRow } = headerOf(lines);
  const [width, height] = ['ncols', 'nrows'].map((key) => {
    const count = required(
      header,
      [key],
      (value) => Number.isInteger(value) && value > 0,
      'a positive whole number',
    );
    enforceLimit('axis', count, key);
    return count;
  }) as [number, number];
  enforceLimit('nodes', width * height, `A grid of ${width} × ${height}`, '/z');
  const sheet = inRows(lines, firstRow, height, width);
  const rows = Uint32Array.from({ length: height }, (_, k) => firstRow + k);
  const axes = { axisX: centresOf(header, 'x', width), axisY: centresOf(header, 'y', height).reverse() };
  const lattice = { values: { rows, start: 0, end: width }, layoutBy: () => 'yx' as const };
  const fields = await readLattice(sheet, lattice, { ...reading, ...axes });

  const marker = header.get('nodata_value');
  if (marker === undefined) return fields;
  const [spelled, rounded] = spellingsOf(marker);
  const z = (fields.arrays.z as NumberArray).values;
  await inSteps(room, z.length, 1, (from, to) => {
    for (let k = from; k < to; k++) {
      if (z[k] !== spelled && z[k] !== rounded) continue;
      z[k] = Number.NaN;
      if (allowsHoles(reading)) continue;
      const [i, column] = [Math.floor(k / width), k % width];
      const detail = `The cell in ${placeOf({ row: firstRow + i, column })} (z at x = ${axes.axisX[column]}, y = ${axes.axisY[i]}) holds the file's NODATA_value, ${marker}. Put a value there, or ${HOLES_ADVICE}.`;
      throw new Problem('not-a-number', detail, pointerTo('z', i, column));
    }
  });
  return fields;
}
