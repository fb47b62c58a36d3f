import { Problem, pointerTo, quote } from '../../../grid/problem.ts';
import { listed, spelled } from '../../advice.ts';
import { columnOf, findCell, kindsIn, lineOf } from '../area.ts';
import { isDate } from '../numbers.ts';
import { spellRange } from '../range-text.ts';
import { countsUp, isCalled, MAX_WORDS } from '../rows.ts';
import { FIGURE, NUMBER, type Sheet } from '../sheet.ts';
import { columnsCalled, type Names } from './header.ts';
import { coverageOf } from './nodes.ts';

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

  /** A first column that has no name, as pandas and R write their index, or what pandas calls one that it has read back. */
  isUnnamed(column: number): boolean {
    const name = this.nameOf(column);
    return name ? /^unnamed: 0(\.\d+)?$/i.test(name) : column === this.start && this.heading !== undefined;
  }

  /** A first column, or one after an index, that counts the rows. That cannot be a grid's coordinate, though it may be a point's. */
  countsRows(column: number): boolean {
    const { sheet, rows } = this;
    const isLeading = column === this.start || this.isUnnamed(column - 1);
    return isLeading && countsUp((k) => sheet.numberAt(rows[k] as number, column), rows.length);
  }

  /** Those of the given columns that hold numbers, or what was meant as such, but for dates. */
  async numeric(columns: number[]): Promise<number[]> {
    const { sheet, rows } = this;
    const found: number[] = [];
    for (const column of columns) {
      const area = columnOf(rows, column);
      const kinds = await kindsIn(sheet, area);
      const first = (kinds & (NUMBER | FIGURE)) === FIGURE ? await findCell(sheet, area, FIGURE) : undefined;
      if (kinds & NUMBER || (first !== undefined && !isDate(sheet.textAt(rows[first] as number, column))))
        found.push(column);
    }
    return found;
  }

  /** The share of a grid's nodes that two columns give. */
  async coverage(one: number, other: number): Promise<number> {
    const { sheet, rows } = this;
    for (const column of [one, other]) if ((await kindsIn(sheet, columnOf(rows, column))) & ~NUMBER) return 0;
    const { borrowed } = sheet.room;
    const [x, y] = [await lineOf(sheet, columnOf(rows, one)), await lineOf(sheet, columnOf(rows, other))];
    const coverage = await coverageOf({ x, y }, sheet.room);
    sheet.room.borrowed = borrowed;
    return coverage;
  }

  /** Undefined unless their names tell these columns apart. */
  namesOf(columns: number[]): string[] | undefined {
    const words = this.heading?.words ?? [];
    const names = columns.map((column) => this.nameOf(column) ?? '');
    const isOwn = (name: string) => name && words.filter(({ text }) => isCalled(text, name)).length === 1;
    return names.every(isOwn) ? names : undefined;
  }

  rangesOf(columns: number[]): string[] {
    return columns.map((column) => spellRange(columnOf(this.rows, column)));
  }

  /** The options that give these columns these roles: by their names, or else by ranges. */
  options(roles: readonly string[], columns: number[], select?: string): string {
    const names = this.namesOf(columns);
    const values = names ?? this.rangesOf(columns);
    const chosen = Object.fromEntries(roles.map((role, k) => [role, values[k]]));
    return spelled({ ...chosen, select: names && select });
  }
}
