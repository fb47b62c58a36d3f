// The decimal mark of the cells that are read. Other cells, such as titles and notes, have no say.
import { Problem, quote } from '../../grid/problem.ts';
import { type Area, cellIn, findCell } from './area.ts';
import { DOUBTFUL_COMMA, DOUBTFUL_POINT, placeOf, type Sheet, WITH_COMMA, WITH_POINT } from './sheet.ts';

export type Decimal = 'point' | 'comma';

export interface Evidence {
  area: Area;
  kinds: number;
  /** A header is often typed as text, in any notation, so it cannot prove that the rows below group thousands. */
  isHeader?: boolean;
}

/** With each mark: the kind of number that cannot be read, and the kind whose own mark groups thousands. */
export const OTHER_MARK = {
  point: { misfit: WITH_COMMA, grouped: DOUBTFUL_COMMA },
  comma: { misfit: WITH_POINT, grouped: DOUBTFUL_POINT },
};

const kindsOf = (all: Evidence[]) => all.reduce((found, { kinds }) => found | kinds, 0);

async function witness(sheet: Sheet, all: Evidence[], kind: number) {
  const { area } = all.find(({ kinds }) => kinds & kind) as Evidence;
  const cell = cellIn(area, (await findCell(sheet, area, kind)) ?? 0);
  const text = sheet.textAt(cell.row, cell.column);
  return { text, cited: `${quote(text)} in ${placeOf(cell)}` };
}

export async function decimalOf(sheet: Sheet, all: Evidence[]): Promise<Decimal> {
  const { separator } = sheet.source;
  // Spreadsheets that write 1.234 for a thousand and more separate with neither commas nor spaces.
  const provesPoint =
    separator === 'comma' || separator === 'space' ? WITH_POINT | DOUBTFUL_POINT : WITH_POINT;
  const kinds = kindsOf(all);
  if (kinds & provesPoint && kinds & WITH_COMMA) {
    const [point, comma] = [await witness(sheet, all, provesPoint), await witness(sheet, all, WITH_COMMA)];
    const choice = kinds & WITH_POINT ? '' : '; if the point groups thousands, add ?decimal=comma';
    const detail = `The file has a decimal point (${point.cited}) and a decimal comma (${comma.cited}). Write all numbers one way${choice}.`;
    throw new Problem('ambiguous', detail);
  }
  const decimal = kinds & WITH_COMMA ? 'comma' : 'point';
  const proof = decimal === 'comma' ? WITH_COMMA : provesPoint;
  const body = all.filter(({ isHeader }) => !isHeader);
  if (kindsOf(body) & proof) return decimal;
  const open =
    kinds & proof
      ? kindsOf(body) & OTHER_MARK[decimal].grouped
      : kinds & DOUBTFUL_COMMA || kinds & DOUBTFUL_POINT;
  if (!open) return decimal;
  const { text, cited } = await witness(sheet, all, open);
  const [fraction, thousands] = open === DOUBTFUL_COMMA ? ['comma', 'point'] : ['point', 'comma'];
  const detail = `${cited} can be read in two ways. Add ?decimal=${fraction} if it is ${text.replace(',', '.')}, or ?decimal=${thousands} if it is ${text.replace(/[.,]/, '')}.`;
  throw new Problem('ambiguous', detail);
}
