// The ways in: an example, a file chosen or dropped anywhere, and cells pasted anywhere.
import { EXAMPLES } from '../data/examples.ts';
import { fileSource, type Source, textSource } from '../data/source.ts';
import { element, onSubmit } from '../dom.ts';

const examples = element('example', HTMLSelectElement);
const chooser = element('file', HTMLInputElement);
const cells = element('cells', HTMLTextAreaElement);

type Open = (read: () => Promise<Source>) => void;

function watchFiles(open: Open): void {
  const openFile = (file: File | undefined) => file && open(() => fileSource(file));
  chooser.addEventListener('change', () => {
    openFile(chooser.files?.[0]);
    // The same file, once corrected, can be chosen again.
    chooser.value = '';
  });
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dragging', type === 'dragover');
      if (type === 'drop') openFile(event.dataTransfer.files[0]);
    });
  }
}

function watchCells(open: Open): void {
  const openCells = () => open(async () => textSource('Pasted cells', cells.value));
  onSubmit('paste', openCells);
  cells.addEventListener('input', (event) => {
    if ((event as InputEvent).inputType === 'insertFromPaste') openCells();
  });
  document.addEventListener('paste', ({ target, clipboardData }) => {
    const text = clipboardData?.getData('text/plain');
    if (!text || (target instanceof Element && target.matches('textarea, input:read-write'))) return;
    cells.value = text;
    openCells();
  });
}

/** Opens the first example at once. */
export function watchSources(open: Open): void {
  const openOwn: Open = (read) => {
    examples.value = '';
    open(read);
  };
  const openExample = () => {
    const example = EXAMPLES[Number(examples.value)];
    if (example) open(async () => example);
  };
  examples.append(...EXAMPLES.map(({ name }, k) => new Option(name, String(k), false, k === 0)));
  examples.addEventListener('change', openExample);
  watchFiles(openOwn);
  watchCells(openOwn);
  openExample();
}
