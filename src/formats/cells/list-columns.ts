// Which of a list's columns are x, y and z, or those of a list of points or regions.
import { Problem, pointerTo, quote } from '../../grid/problem.ts';
import { listed, spelled } from '../advice.ts';
import { columnOf, findCell, kindsIn } from './area.ts';
import { columnsCalled, type Names } from './list-header.ts';
import { MATRIX_ADVICE } from './look-alike.ts';
import { coverageOf } from './nodes.ts';
import { spellRange } from './range-text.ts';
import { countsUp, isCalled, MAX_WORDS } from './rows.ts';
import { FIGURE, NUMBER, type Sheet } from './sheet.ts';
import { splitAffix } from './units.ts';

/** Among this many columns, a pair that makes a grid is looked for. */
const MOST_TRIED = 5;
const MOST_OFFERED = 4;
/** More columns than this, of which no two make a grid, are more likely a matrix. */
const MOST_LIST_COLUMNS = 12;
const ROWS_SAMPLED = 2 ** 14;

/** The rows of a list, and what its columns are called. */
export class Columns {
  constructor(
    readonly sheet: Sheet,
    readonly rows: Uint32Array,
    readonly heading: Names | undefined,
    private readonly start: number,
    private readonly end: number,
  ) {}

  within(rows: Uint32Array): Columns {
    return new Columns(this.sheet, rows, this.heading, this.start, this.end);
  }

  get all(): number[] {
    return Array.from({ length: Math.min(this.end - this.start, MAX_WORDS) }, (_, k) => this.start + k);
  }

  nameOf(column: number): string | undefined {
    return this.heading?.words.find((word) => word.column === column)?.text;
  }

  /** For a refusal. */
  get listing(): string {
    return listed(this.heading?.words.map(({ text }) => quote(text)) ?? []);
  }

  /** The one column of this name. */
  called(name: string): number | undefined {
    const matches = this.heading ? columnsCalled(this.heading, name) : [];
    if (matches.length < 2) return matches[0];
    const detail = `The list has ${matches.length} columns named ${quote(name)}. Rename all but one.`;
    throw new Problem('ambiguous', detail);
  }

  /** For a name that the query gives under `key`. */
  required(key: string, name: string): number {
    const column = this.called(name);
    if (column !== undefined) return column;
    const found = this.heading
      ? `Its columns are ${this.listing}.`
      : 'It has no header: name a range of cells, such as A1:A20.';
    throw new Problem('missing', `The list has no column ${quote(name)}. ${found}`, pointerTo(key));
  }

  /** A first column that has no name, as pandas and R write their index. */
  isUnnamedIndex(column: number): boolean {
    return (
      column === this.start &&
      this.heading !== undefined &&
      /^(unnamed: 0)?$/i.test(this.nameOf(column) ?? '')
    );
  }

  /** The same, or one that counts the rows. That cannot be a grid's coordinate, though it may be a point's. */
  isIndex(column: number): boolean {
    const { sheet, rows } = this;
    const counts = () => countsUp((k) => sheet.numberAt(rows[k] as number, column), rows.length);
    return this.isUnnamedIndex(column) || (column === this.start && counts());
  }

  /** Those of the given columns that hold numbers, with or without a unit. */
  async numeric(columns: number[]): Promise<number[]> {
    const { sheet, rows } = this;
    const found: number[] = [];
    for (const column of columns) {
      const area = columnOf(rows, column);
      const kinds = await kindsIn(sheet, area);
      const first = kinds & NUMBER || !(kinds & FIGURE) ? undefined : await findCell(sheet, area, FIGURE);
      if (kinds & NUMBER || (first !== undefined && splitAffix(sheet.textAt(rows[first] as number, column))))
        found.push(column);
    }
    return found;
  }

  /** The share of a grid's nodes that two columns give. */
  async coverage(one: number, other: number): Promise<number> {
    const { sheet, rows } = this;
    for (const column of [one, other]) if ((await kindsIn(sheet, columnOf(rows, column))) & ~NUMBER) return 0;
    const reader = (column: number) => (k: number) => sheet.numberAt(rows[k] as number, column);
    return coverageOf({ count: rows.length, x: reader(one), y: reader(other) }, sheet.room);
  }

  /** Whether most of a column's first numbers come again, as a list's coordinates do. */
  private repeats(column: number): boolean {
    const numbers = Array.from(this.rows.subarray(0, ROWS_SAMPLED), (row) =>
      this.sheet.numberAt(row, column),
    );
    return 2 * new Set(numbers).size <= numbers.length;
  }

  /** The first two of these columns that make a whole grid. */
  async gridPair(columns: number[]): Promise<number[] | undefined> {
    const tried = columns.slice(0, MOST_TRIED);
    for (const [k, one] of tried.entries())
      for (const other of tried.slice(k + 1))
        if ((await this.coverage(one, other)) === 1) return [one, other];
    return undefined;
  }

  /** The options that give these columns these roles: by their names if those tell them apart, else by ranges. */
  options(roles: readonly string[], columns: number[]): string {
    const words = this.heading?.words ?? [];
    const names = columns.map((column) => this.nameOf(column));
    const areTold = names.every(
      (name) => name && words.filter(({ text }) => isCalled(text, name)).length === 1,
    );
    const values = areTold ? names : columns.map((column) => spellRange(columnOf(this.rows, column)));
    return spelled(Object.fromEntries(roles.map((role, k) => [role, values[k]])));
  }

  /** The ways to read a grid from these columns, for a refusal. */
  async gridOptions(columns: number[], chosen: (number | undefined)[] = []): Promise<string> {
    const [x, y, z] = chosen;
    const pair = x !== undefined && y !== undefined ? [x, y] : await this.gridPair(columns);
    const axes =
      pair ??
      [x, y].map((known, k) => known ?? (columns.filter((column) => !chosen.includes(column))[k] as number));
    const values =
      z === undefined || axes.includes(z) ? columns.filter((column) => !axes.includes(column)) : [z];
    const offers = values
      .slice(0, MOST_OFFERED)
      .map((column) => this.options(['x', 'y', 'z'], [...axes, column]));
    if (pair) return `Add ${offers.join(' or ')}.`;
    const mayBeList = columns.length <= MOST_LIST_COLUMNS && axes.every((column) => this.repeats(column));
    return mayBeList
      ? `Name three, as with ${offers[0]}.`
      : `${MATRIX_ADVICE} Else name three with x, y and z.`;
  }
}
