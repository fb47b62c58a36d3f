// One call to take away: as the file that it gives, or as a curl command.
import type { Call, Subject } from '../data/call.ts';
import { hasKey, send } from '../data/client.ts';
import { curlOf } from '../data/curl.ts';
import { type Field, type Mesh, meshCall } from '../data/mesh.ts';
import { CSV_TYPE, JSON_TYPE, NPZ_TYPE } from '../data/source.ts';
import { create, element } from '../dom.ts';

const TYPES: Record<string, string> = { csv: CSV_TYPE, json: JSON_TYPE, npz: NPZ_TYPE };
/** A command may hold a whole grid. All of it is copied, and this much is shown. */
const SHOWN_CHARACTERS = 20_000;

const content = element('export-content', HTMLSelectElement);
const format = element('export-format', HTMLSelectElement);
const note = element('export-note', HTMLElement);

let offer: { call: Call; fileName: string; command: string } | undefined;

export function showExport(subject: Subject, mesh: Mesh, field: Field): void {
  const accept = TYPES[format.value] ?? CSV_TYPE;
  const isMesh = content.value === 'picture';
  const call: Call = isMesh
    ? meshCall(subject, mesh, [field], accept)
    : { ...subject, route: 'derivatives', question: {}, accept };
  // Named after the source, so that curl can never write over it.
  const stem = subject.source.isFile ? subject.source.name.replace(/\.\w+$/, '') : 'splined';
  const fileName = `${stem}-${isMesh ? field : 'derivatives'}.${format.value}`;
  const command = curlOf(call, location.href, `./${fileName}`, hasKey());
  offer = { call, fileName, command };
  element('curl', HTMLElement).textContent =
    command.length > SHOWN_CHARACTERS ? `${command.slice(0, SHOWN_CHARACTERS)}…` : command;
  note.textContent = '';
}

async function download({ call, fileName }: NonNullable<typeof offer>): Promise<string> {
  note.textContent = 'Fetching…';
  const href = URL.createObjectURL(await (await send(call)).blob());
  create('a', { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return `Downloaded ${fileName}.`;
}

/** A page served over plain HTTP from another machine has no `navigator.clipboard`. */
function copyByCommand(text: string): void {
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const isCopied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  if (!isCopied) throw new Error('The browser refused to copy. Select the command and copy it yourself.');
}

async function copy({ command }: NonNullable<typeof offer>): Promise<string> {
  if (navigator.clipboard) await navigator.clipboard.writeText(command);
  else copyByCommand(command);
  return hasKey() ? 'Copied. Set SPLINED_KEY to your key before you run it.' : 'Copied.';
}

export function watchExport(changed: () => void): void {
  for (const menu of [content, format]) menu.addEventListener('change', changed);
  for (const [id, act] of Object.entries({ download, copy })) {
    element(id, HTMLButtonElement).addEventListener('click', async () => {
      if (offer) note.textContent = await act(offer).catch((error: Error) => error.message);
    });
  }
}
