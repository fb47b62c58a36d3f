// Numbers with something around them: `1000 rpm`, `T=10`, `X10`, `$5`, `25%`.
import { type Area, findCell } from './area.ts';
import { type CellNumber, isDate, isHole, numberIn } from './numbers.ts';
import { NUMBER, type Sheet, TEXT } from './sheet.ts';

export interface Affix {
  prefix: string;
  unit: string;
}

/** A prefix cannot end in a point: R writes -10 as X.10. */
const PREFIX = String.raw`\p{L}[^=:]*[=:]|\p{L}[\p{L}_ /]*|\p{Sc}`;
const DIGITS = String.raw`[-+−–]?\d(?:[\d.,'’   ]*\d)?(?:[eE][-+−–]?\d+)?`;
const UNIT = String.raw`\s*[\p{L}\p{Sc}%‰°'"′″/[(].*|\s+1/.*`;
const AFFIXED = new RegExp(String.raw`^(${PREFIX})?\s*(${DIGITS})(${UNIT})?$`, 'u');
/** The number goes on, as in 1/2, 0x10, 1e3, 1h30, 10°30' and R's X1e.05. The power in m2 is part of a unit. */
const CONTINUATION = /^([/x]|[eE][-+.]?|\S(?![23](?!\d)))\d/;
const MAX_LENGTH = 80;

export function splitAffix(text: string): (Affix & { number: CellNumber }) | undefined {
  if (text.length > MAX_LENGTH || isDate(text)) return undefined;
  const [, prefix = '', digits = '', unit = ''] = AFFIXED.exec(text) ?? [];
  const number = numberIn(digits);
  if (!number || !Number.isFinite(number.value) || CONTINUATION.test(unit)) return undefined;
  return { prefix: prefix.trim(), unit: unit.trim(), number };
}

export function isSameAffix(one: Affix | undefined, other: Affix | undefined): boolean {
  return one !== undefined && one.prefix === other?.prefix && one.unit === other.unit;
}

/** In `run-10`, the dash may be a hyphen or a minus. It is a minus if another label does without it. */
const hasDash = (text: string) => /^[\p{L}_ ]*\p{L}[-–]\d/u.test(text);

/**
 * Turns the cells of an area into numbers, if they all have the same prefix and unit, and returns these. It stops at
 * the first cell that has others, which is left as the area's fault.
 */
export async function dropAffix(sheet: Sheet, area: Area, kinds: number): Promise<Affix | undefined> {
  if (kinds & NUMBER || !(kinds & TEXT)) return undefined;
  const isUndashed = (text: string) => !isHole(text) && !hasDash(text);
  if (
    (await findCell(sheet, area, TEXT, (row, column) => isUndashed(sheet.textAt(row, column)))) === undefined
  )
    return undefined;
  let shared: Affix | undefined;
  await findCell(sheet, area, TEXT, (row, column) => {
    const text = sheet.textAt(row, column);
    if (isHole(text)) return false;
    const found = splitAffix(text);
    shared ??= found;
    if (!found || !isSameAffix(found, shared)) return true;
    sheet.set(sheet.indexOf(row, column), found.number.kind, found.number.value);
    return false;
  });
  return shared;
}

/** What the file calls an axis or the values, with their unit: `load [%]`. */
export function nameWith(title: string | undefined, affix: Affix | undefined): string | null {
  const { prefix = '', unit = '' } = affix ?? {};
  const isCurrency = /^\p{Sc}$/u.test(prefix);
  // R puts an X before every number that heads a column, whichever axis that is.
  const name = title || (isCurrency || prefix === 'X' ? '' : prefix.replace(/[\s=:_]+$/, ''));
  const bareUnit = (isCurrency ? prefix + unit : unit).replace(/^[[(](.*)[\])]$/, '$1');
  const isSaid = !bareUnit || name === bareUnit || /[[(]/.test(name);
  return (name && !isSaid ? `${name} [${bareUnit}]` : name || bareUnit) || null;
}
