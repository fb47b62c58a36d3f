// The start of an answer, rounded for reading.
import { create, element } from '../dom.ts';
import { formatNumber } from '../plots/scales.ts';
import type { Table } from '../questions/table.ts';

const MOST_ROWS = 100;
const MOST_COLUMNS = 30;
const VALUE_DIGITS = 7;
const PLACE_DIGITS = 12;

const rounded = (cell: string, digits: number) => formatNumber(cell ? Number(cell) : Number.NaN, digits);

function rowOf(cells: string[], places: number): HTMLElement {
  const cellOf = (cell: string, k: number) =>
    k < places
      ? create('th', { scope: 'row' }, rounded(cell, PLACE_DIGITS))
      : create('td', { title: cell }, rounded(cell, VALUE_DIGITS));
  return create('tr', {}, ...cells.slice(0, MOST_COLUMNS).map(cellOf));
}

export function showTable({ labels, top, rows, places, isWhole }: Table): void {
  const header = [...labels, ...top.map((cell) => rounded(cell, PLACE_DIGITS))];
  const shown = rows.slice(0, MOST_ROWS);
  const titles = header
    .slice(0, MOST_COLUMNS)
    .map((title, k) => create('th', { scope: 'col', className: k < labels.length ? '' : 'number' }, title));
  element('table', HTMLTableElement).replaceChildren(
    create('thead', {}, create('tr', {}, ...titles)),
    create('tbody', {}, ...shown.map((row) => rowOf(row, places))),
  );
  const isCut = !isWhole || rows.length > MOST_ROWS || header.length > MOST_COLUMNS;
  element('table-note', HTMLElement).textContent = [
    shown.some((row) => row.includes('')) ? 'A dash stands for no value. ' : '',
    isCut
      ? 'This is only the start of the table. A copy or a download has all of it.'
      : 'A copy or a download has all digits.',
  ].join('');
}
