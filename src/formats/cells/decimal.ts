import { Problem, quote } from '../../grid/problem.ts';
import { placeOf, type Separator } from './cells.ts';
import { type Decimal, isNumberWith } from './numbers.ts';

interface Witness {
  cell: string;
  row: number;
  column: number;
}

const cite = ({ cell, row, column }: Witness) => `${quote(cell)} in ${placeOf(row, column)}`;

/** Gathers what a file's numbers say about its decimal mark. */
export class DecimalEvidence {
  /** The first number that can only be read with this mark. */
  private readonly proof: { [Mark in Decimal]?: Witness } = {};
  /** The first number, such as 1,234, in which this mark may as well group thousands. */
  private readonly doubt: { [Mark in Decimal]?: Witness } = {};

  constructor(private readonly separator: Separator) {}

  /** `decimal` is what `decimalOf` says of the cell. */
  weigh(cell: string, decimal: Decimal, row: number, column: number): void {
    const { proof, doubt } = this;
    if (proof[decimal]) return;
    const hasPoint = cell.includes('.');
    if (!hasPoint && !cell.includes(',')) return;
    const witness = { cell, row, column };
    if (decimal === 'comma' || !isNumberWith('comma', cell)) proof[decimal] = witness;
    else if (!hasPoint) doubt.comma ??= witness;
    // Spreadsheets that write 1.234 for a thousand and more separate with neither commas nor spaces.
    else if (this.separator === 'comma' || this.separator === 'space') proof.point = witness;
    else doubt.point ??= witness;
  }

  /** A header is often typed as text, in any notation, so it cannot prove that the rows below group thousands. */
  verdict(headerRow?: number): Decimal {
    const { proof, doubt } = this;
    if (proof.point && proof.comma) {
      const detail = `The file has a decimal point (${cite(proof.point)}) and a decimal comma (${cite(proof.comma)}). Write all numbers one way; if one mark groups thousands, name the other with ?decimal=point or ?decimal=comma.`;
      throw new Problem('ambiguous', detail);
    }
    const decimal = proof.comma ? 'comma' : 'point';
    const grouped = doubt[decimal === 'point' ? 'comma' : 'point'];
    const open = proof[decimal] ? proof[decimal].row === headerRow && grouped : (grouped ?? doubt[decimal]);
    if (!open) return decimal;
    const [fraction, thousands] = open.cell.includes(',') ? ['comma', 'point'] : ['point', 'comma'];
    const detail = `${cite(open)} can be read in two ways. Add ?decimal=${fraction} if it is ${open.cell.replace(',', '.')}, or ?decimal=${thousands} if it is ${open.cell.replace(/[.,]/, '')}.`;
    throw new Problem('ambiguous', detail);
  }
}
