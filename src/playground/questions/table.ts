// An answer as rows of cells, under the file's own names.
import type { Grid } from '../data/axes.ts';
import type { Question, Subject } from '../data/call.ts';
import { send } from '../data/client.ts';
import { FIELDS } from '../data/mesh.ts';

export interface Table {
  /** Text, and then the numbers of the top axis if the answer lies on a grid. */
  labels: string[];
  top: string[];
  /** Numbers with all their digits. NaN is empty. */
  rows: string[][];
  /** How many of the first columns say where, and not what. */
  places: number;
  isWhole: boolean;
}

function labelsOf({ x, y, z }: Grid['names']): Record<string, string> {
  return {
    ...FIELDS,
    x,
    y,
    z,
    'x\\y': `${x} \\ ${y}`,
    'y\\x': `${y} \\ ${x}`,
    x0: `${x} from`,
    x1: `${x} to`,
    y0: `${y} from`,
    y1: `${y} to`,
    minX: `${x} at min`,
    minY: `${y} at min`,
    maxX: `${x} at max`,
    maxY: `${y} at max`,
    count: 'solutions',
  };
}

/** Stops reading after `most` characters: an answer may be hundreds of megabytes. */
async function readLines(response: Response, most: number): Promise<{ lines: string[]; isWhole: boolean }> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  let chunk = await reader?.read();
  for (
    ;
    chunk?.value !== undefined && (text.length < most || !/\n.*\n/.test(text));
    chunk = await reader?.read()
  )
    text += chunk.value;
  await reader?.cancel();
  return { lines: text.split('\n').slice(0, -1), isWhole: chunk?.value === undefined };
}

export async function fetchTable(
  call: Subject & Question,
  grid: Grid,
  mostCharacters: number,
  signal?: AbortSignal,
): Promise<Table> {
  const { lines, isWhole } = await readLines(await send({ ...call, format: 'csv' }, signal), mostCharacters);
  const [header = [], ...rows] = lines.map((line) => line.split(','));
  const words = call.keys.table ? 1 : header.length;
  const names = labelsOf(grid.names);
  return {
    labels: header.slice(0, words).map((label) => names[label] ?? label),
    top: header.slice(words),
    rows,
    places: call.keys.table ? 1 : header.length - [call.keys.outputs].flat().length,
    isWhole,
  };
}

/** A spreadsheet would run a cell that starts like a formula, and split one at a tab or a line's end. */
function asText(label: string): string {
  const line = label.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return /^[=+\-@"＝＋－＠]/.test(line) ? `'${line}` : line;
}

/** As a spreadsheet takes it from the clipboard. */
export function tabSeparated({ labels, top, rows }: Table, decimalMark: string): string {
  const numbers = (cells: string[]) => cells.map((cell) => cell.replace('.', decimalMark));
  return [[...labels.map(asText), ...numbers(top)], ...rows.map(numbers)]
    .map((row) => `${row.join('\t')}\n`)
    .join('');
}
