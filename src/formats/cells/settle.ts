// Makes plain numbers of the cells that are to be read, and finds the first that gives none.
import { HOLES_ADVICE } from '../../grid/check-grid.ts';
import { Problem, quote } from '../../grid/problem.ts';
import { type Area, cellIn, findCell, kindsIn } from './area.ts';
import { type Decimal, decimalOf, type Evidence, OTHER_MARK } from './decimal.ts';
import { isDate, isHole, numberIn } from './numbers.ts';
import { type Cell, EMPTY, placeOf, type Sheet, TEXT, WHOLE } from './sheet.ts';
import { type Affix, dropAffix, splitAffix } from './units.ts';

export interface Part extends Pick<Evidence, 'area' | 'isHeader'> {
  /** Whether a hole is NaN, and no fault. */
  allowsHoles?: boolean;
}

export interface Settled {
  area: Area;
  affix?: Affix;
  /** The first cell that gives no number, with its index in the area. */
  fault?: Cell & { index: number };
}

async function settleOne(
  sheet: Sheet,
  part: Part,
  kinds: number,
  decimal: Decimal,
): Promise<Settled['fault']> {
  const { area, allowsHoles } = part;
  const { misfit, grouped } = OTHER_MARK[decimal];
  const doubted = kinds & (TEXT | misfit | grouped | (allowsHoles ? 0 : EMPTY));
  if (!doubted) return undefined;
  const index = await findCell(sheet, area, doubted, (row, column) => {
    const at = sheet.indexOf(row, column);
    if (sheet.kindAt(row, column) === grouped)
      sheet.set(at, WHOLE, Math.round(1000 * sheet.numberAt(row, column)));
    else if (allowsHoles && isHole(sheet.textAt(row, column))) sheet.set(at, EMPTY, Number.NaN);
    else return true;
    return false;
  });
  return index === undefined ? undefined : { ...cellIn(area, index), index };
}

export async function settle<const Parts extends readonly Part[]>(
  sheet: Sheet,
  parts: Parts,
  given: Decimal | undefined,
): Promise<{ [K in keyof Parts]: Settled }> {
  const all: (Part & Evidence & Pick<Settled, 'affix'>)[] = [];
  for (const part of parts) {
    const kinds = await kindsIn(sheet, part.area);
    const affix = await dropAffix(sheet, part.area, kinds);
    all.push({ ...part, affix, kinds: affix ? await kindsIn(sheet, part.area) : kinds });
  }
  const decimal = given ?? (await decimalOf(sheet, all));
  const settled: Settled[] = [];
  for (const part of all) settled.push({ ...part, fault: await settleOne(sheet, part, part.kinds, decimal) });
  return settled as { [K in keyof Parts]: Settled };
}

/** `subject` says what the cell stands for: "z at x = 1, y = 2". */
export function faultyCell(sheet: Sheet, cell: Cell, subject: string, pointer: string, more = ''): Problem {
  const complaint = complaintAbout(sheet.textAt(cell.row, cell.column), pointer.startsWith('/z/'));
  return new Problem(
    'not-a-number',
    `The cell in ${placeOf(cell)} (${subject}) ${complaint}${more}`,
    pointer,
  );
}

function complaintAbout(text: string, isValue: boolean): string {
  const orHoles = isValue ? `, or ${HOLES_ADVICE}` : '';
  if (text === '') return `is empty. Fill it in${orHoles}.`;
  const holds = `holds ${quote(text)}`;
  if (isHole(text)) return `${holds}. Put a number there${orHoles}.`;
  if (text.startsWith('='))
    return `${holds}, a formula whose result was not saved. Open the file in a spreadsheet program, and save it again.`;
  if (isDate(text))
    return `${holds}, a date or a time. Turn it into a number in a unit of your choice, such as days since the first date.`;
  const number = numberIn(text);
  if (number && !Number.isFinite(number.value))
    return `${holds}, which is too large for a double. Scale the values down.`;
  if (number) return `${holds}, which does not fit the decimal mark that decimal names. Correct one of them.`;
  if (splitAffix(text))
    return `${holds}. A unit or a prefix is dropped only if all of an axis, or all values, have the same one, with no hyphen before the number. Convert them to one unit, or write plain numbers.`;
  return `${holds}. Put a plain finite number there, as in -1.5e3.`;
}
