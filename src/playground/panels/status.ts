// What the page is doing, how long the service took, and what went wrong.
import type { Grid } from '../data/axes.ts';
import { Refusal, setKey } from '../data/client.ts';
import type { Mesh } from '../data/mesh.ts';
import { create, element, onSubmit } from '../dom.ts';
import { formatNumber } from '../plots/scales.ts';

const result = element('result', HTMLElement);
const problem = element('problem', HTMLElement);
const facts = element('facts', HTMLElement);
const keyForm = element('key-form', HTMLFormElement);
const keyInput = element('key', HTMLInputElement);

export function showBusy(name: string): void {
  element('source-name', HTMLElement).textContent = name;
  result.ariaBusy = 'true';
}

export function showFacts({ x, y }: Grid, { timings }: Mesh): void {
  const times = [...timings].map(([phase, ms]) => `${phase} ${formatNumber(ms, 3)} ms`);
  const items = [`${x.nodes.length} × ${y.nodes.length} nodes`, ...times];
  facts.replaceChildren(...items.map((item) => create('li', {}, item)));
  result.hidden = false;
  problem.hidden = true;
  keyForm.hidden = true;
}

export function showDone(): void {
  result.ariaBusy = 'false';
}

/** The old picture goes, lest it be taken for that of the new request. */
export function showProblem(error: unknown): void {
  element('detail', HTMLElement).textContent = error instanceof Error ? error.message : String(error);
  facts.replaceChildren();
  result.hidden = true;
  problem.hidden = false;
  keyForm.hidden = !(error instanceof Refusal && error.status === 401);
  showDone();
  problem.scrollIntoView({ block: 'nearest' });
  if (!keyForm.hidden) keyInput.focus();
}

export function watchRetry(retry: () => void): void {
  element('retry', HTMLButtonElement).addEventListener('click', retry);
  onSubmit(keyForm.id, () => {
    setKey(keyInput.value.trim());
    keyForm.reset();
    retry();
  });
}
