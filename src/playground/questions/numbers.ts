// Numbers as people type them, and as spreadsheets copy them.
import { shorten } from '../data/samples.ts';

const MOST_LISTED = 101;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** A thousand and more in one country, and a fraction in another. */
const IN_DOUBT = /^[+-]?[1-9]\d{0,2},\d{3}%?$/;
const SPACING = /^(\S+)\s+to\s+(\S+)\s+(in|by)\s+(\S+)$/i;
const ENDS = /^(\S+)\s+to\s+(\S+)$/i;
/** A first cell that starts with a letter and holds no number of its own, as a spreadsheet copies it. */
const TITLE = /^\p{L}(?:(?![ ,;]\s*[+−-]?\.?\d)[^\t\r\n])*[\t\r\n]+/u;

const valueIn = (cell: string) => {
  const plain = cell.replace('−', '-').replace(',', '.').replace(/\s*%$/, '');
  return DECIMAL.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : Number.NaN;
};

/** Converts the cells, in which a comma is the decimal mark if one of them shows that it is. */
function numbersIn(cells: string[], place: (index: number) => string): number[] {
  const withComma = cells.filter((cell) => cell.includes(','));
  const isSettled =
    withComma.some((cell) => !IN_DOUBT.test(cell)) && !cells.some((cell) => cell.includes('.'));
  return cells.map((cell, k) => {
    const value = valueIn(cell);
    if (Number.isNaN(value))
      throw new Error(`${place(k)}: ${cell ? `“${cell}” is not a number` : 'a cell is empty'}.`);
    if (cell.includes(',') && !isSettled)
      throw new Error(
        `${place(k)}: the comma in “${cell}” leaves a doubt. Write decimals with a point, and no separator of thousands.`,
      );
    return value;
  });
}

/** Only a plain space separates: the others stand between thousands. */
function cellsOf(line: string, commasSeparate: boolean): string[] {
  const cells = /[\t;]/.test(line)
    ? line.split(/[\t;]/)
    : line.trim().split(commasSeparate ? / *, *| +/ : / +/);
  return cells.map((cell) => cell.trim());
}

const linesOf = (text: string) => text.split(/\r\n?|\n/);

/** A row or a column of numbers, with or without its title, or the two ends `0 to 10`. `label` names the field in a refusal. */
export function readList(typed: string, label: string): number[] {
  const text = typed.trim().replace(ENDS, '$1 $2').replace(TITLE, '');
  const commasSeparate = /,\s|\s,/.test(text) || !/\s/.test(text);
  const cells = linesOf(text)
    .flatMap((line) => cellsOf(line, commasSeparate))
    .filter(Boolean);
  if (cells.length === 0) throw new Error(`${label}: give at least one number.`);
  return numbersIn(cells, () => label);
}

/** A few are listed, so that the breakpoint 0.3 is not the 0.30000000000000004 of `linspace`. */
function evenSteps(first: number, last: number, count: number): number[] | string {
  if (count > MOST_LISTED) return `linspace(${first},${last},${count})`;
  const step = (last - first) / (count - 1);
  const anywhere = { min: -Infinity, max: Infinity };
  return Array.from({ length: count }, (_, k) => {
    if (k === 0) return first;
    return k === count - 1 ? last : shorten(first + k * step, anywhere, 1e-12 * Math.abs(step));
  });
}

/** A list, or `0 to 10 by 2`, or `0 to 10 in 6`, whose steps are even on the axis as it is drawn. */
export function readCoordinates(text: string, label: string, isLog = false): number[] | string {
  if (/^\s*(lin|geom)space\(/.test(text)) return text.trim();
  const [, from = '', to = '', kind, size = ''] = SPACING.exec(text.trim()) ?? [];
  if (!kind) return readList(text, label);
  const [first = 0, last = 0, amount = 0] = numbersIn([from, to, size], () => label);
  if (kind.toLowerCase() === 'in') {
    if (!Number.isInteger(amount) || amount < 1)
      throw new Error(`${label}: after “in” comes a count, such as 11.`);
    return isLog ? `geomspace(${first},${last},${amount})` : evenSteps(first, last, amount);
  }
  if (amount === 0) throw new Error(`${label}: a step cannot be 0.`);
  const step = Math.sign(last - first) * Math.abs(amount);
  const steps = Math.floor(Math.abs((last - first) / amount) + 1e-9);
  return evenSteps(first, Number((first + steps * step).toPrecision(15)), steps + 1);
}

/** A pair on each line. A header is passed over, but may say that y comes first. */
export function readPoints(text: string, names: { x: string; y: string }): number[][] {
  const lines = linesOf(text)
    .map((line, k) => ({ line, place: `Line ${k + 1}` }))
    .filter(({ line }) => line.trim())
    .map(({ line, place }) => ({
      place,
      cells: cellsOf(line, /,\s|\s,/.test(line) || !/\S\s+\S/.test(line)).filter((cell, k) => cell || k < 2),
    }));
  const header = lines[0]?.cells.every((cell) => !/^[+−-]?\.?\d/.test(cell))
    ? lines.shift()?.cells
    : undefined;
  if (lines.length === 0) throw new Error('Give a point on each line, as two numbers.');
  const misfit = lines.find(({ cells }) => cells.length !== 2);
  if (misfit)
    throw new Error(`${misfit.place}: a point takes two numbers, and this has ${misfit.cells.length}.`);
  const numbers = numbersIn(
    lines.flatMap(({ cells }) => cells),
    (k) => lines[k >> 1]?.place ?? '',
  );
  const firstWord = (name = '') => /[\p{L}\p{N}_]+|$/u.exec(name.toLowerCase())?.[0];
  const [x, y, first] = [names.x, names.y, header?.[0]].map(firstWord);
  const isSwapped = Boolean(first) && first !== x && (first === y || first === 'y');
  return lines
    .map((_, k) => numbers.slice(2 * k, 2 * k + 2))
    .map((pair) => (isSwapped ? pair.reverse() : pair));
}
