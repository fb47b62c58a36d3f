// An answer to take away: as cells, as a file, or as the call that gives it.
import { copy } from '../clipboard.ts';
import type { Grid } from '../data/axes.ts';
import { BARE_FORMATS, type Call, FORMATS, type Format, type Question, type Subject } from '../data/call.ts';
import { hasKey, Refusal, send } from '../data/client.ts';
import { create, element } from '../dom.ts';
import { fetchTable, type Table, tabSeparated } from '../questions/table.ts';
import { outputNameOf, SNIPPETS, type Snippet } from '../snippets/index.ts';

/** A snippet may hold a whole grid. All of it is copied, and this much is shown. */
const SHOWN_CHARACTERS = 20_000;
const NO_RASTER =
  'A GeoTIFF needs a grid with even steps in x and in y. Resample with steps such as “0 to 100 by 10”, or take NetCDF, which holds any answer.';
const NO_COORDINATES = ' It holds the values alone. CSV, Excel and NetCDF hold their coordinates too.';

export interface Answer {
  call: Subject & Question;
  grid: Grid;
  table: Table;
}

const format = element('export-format', HTMLSelectElement);
const language = element('language', HTMLSelectElement);
const decimalComma = element('decimal-comma', HTMLInputElement);
const note = element('export-note', HTMLElement);

let offered: Answer | undefined;

const callOf = ({ call }: Answer): Call => ({ ...call, format: format.value as Format });
const snippetOf = (answer: Answer) =>
  (SNIPPETS[language.value] as Snippet)(callOf(answer), { page: location.href, needsKey: hasKey() });

/** Undefined while the answer on the page is not that of the controls. */
export function offer(answer: Answer | undefined): void {
  offered = answer;
  note.textContent = '';
  for (const id of Object.keys(ACTIONS)) element(id, HTMLButtonElement).disabled = !answer;
  if (!answer) return;
  const code = snippetOf(answer);
  element('snippet', HTMLElement).textContent =
    code.length > SHOWN_CHARACTERS ? `${code.slice(0, SHOWN_CHARACTERS)}…` : code;
}

async function download(answer: Answer): Promise<string> {
  const call = callOf(answer);
  const response = await send(call).catch((error: unknown) => {
    throw error instanceof Refusal && error.status === 406 && call.format === 'tif'
      ? new Error(NO_RASTER)
      : error;
  });
  const href = URL.createObjectURL(await response.blob());
  create('a', { href, download: outputNameOf(call) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return `Downloaded ${outputNameOf(call)}.${BARE_FORMATS.includes(call.format) ? NO_COORDINATES : ''}`;
}

async function copyTable({ call, grid, table }: Answer): Promise<string> {
  const whole = table.isWhole ? table : await fetchTable(call, grid, Number.POSITIVE_INFINITY);
  await copy(tabSeparated(whole, decimalComma.checked ? ',' : '.'));
  return 'Copied the table.';
}

async function copyCode(answer: Answer): Promise<string> {
  const code = snippetOf(answer);
  await copy(code);
  return code.includes('SPLINED_KEY')
    ? 'Copied the call. Set SPLINED_KEY to your key before you run it.'
    : 'Copied the call.';
}

const ACTIONS = { download, 'copy-table': copyTable, 'copy-code': copyCode };

export function watchExport(): void {
  format.append(...Object.entries(FORMATS).map(([extension, { title }]) => new Option(title, extension)));
  language.append(...Object.keys(SNIPPETS).map((name) => new Option(name)));
  decimalComma.checked = (0.5).toLocaleString().includes(',');
  for (const menu of [format, language]) menu.addEventListener('change', () => offer(offered));
  for (const [id, act] of Object.entries(ACTIONS)) {
    element(id, HTMLButtonElement).addEventListener('click', async () => {
      const answer = offered;
      if (!answer) return;
      note.textContent = 'Fetching…';
      const outcome = await act(answer).catch((error: Error) => error.message);
      if (answer === offered) note.textContent = outcome;
    });
  }
}
