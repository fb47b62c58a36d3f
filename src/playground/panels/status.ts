// What the page is doing, what the service understood, and what went wrong.
import { Refusal, setKey } from '../data/client.ts';
import type { Surface } from '../data/surface.ts';
import { create, element, onSubmit } from '../dom.ts';
import { formatNumber } from '../plots/scales.ts';
import { type Advisee, explain, withButtons } from './advice.ts';

const heading = element('source-name', HTMLElement);
const result = element('result', HTMLElement);
const problem = element('problem', HTMLElement);
const facts = element('facts', HTMLElement);
const keyForm = element('key-form', HTMLFormElement);
const keyInput = element('key', HTMLInputElement);

export function showBusy(name: string): void {
  heading.textContent = name;
  // A button that applies advice goes away with its message, and the keyboard would lose its place.
  if (document.activeElement?.matches('.message button')) heading.focus({ preventScroll: true });
  for (const part of [result, problem, facts]) part.ariaBusy = 'true';
}

function showDone(hasResult: boolean): void {
  for (const part of [result, problem, facts]) part.ariaBusy = 'false';
  result.hidden = !hasResult;
  problem.hidden = hasResult;
}

export function showFacts({ grid, mesh }: Surface, advisee: Advisee): void {
  const { x, y, holes, warnings } = grid;
  const items = [`${x.nodes.length} × ${y.nodes.length} nodes`];
  if (holes > 0) items.push(holes === 1 ? '1 hole' : `${holes} holes`);
  const times = [...mesh.timings].map(([phase, ms]) => `${phase} ${formatNumber(ms, 3)} ms`);
  facts.replaceChildren(
    ...items.map((item) => create('li', {}, item)),
    ...times.map((time) => create('li', { className: 'time' }, time)),
  );
  element('warnings', HTMLElement).replaceChildren(
    ...warnings.map((detail) =>
      create('p', { className: 'card message warning' }, ...withButtons(detail, advisee)),
    ),
  );
  showDone(true);
}

/** The old picture goes, lest it be taken for that of the new request. */
export function showProblem(error: unknown, advisee: Advisee): void {
  element('detail', HTMLElement).replaceChildren(...explain(error, advisee));
  facts.replaceChildren();
  keyForm.hidden = !(error instanceof Refusal && error.status === 401);
  showDone(false);
  problem.scrollIntoView({ block: 'nearest' });
  if (!keyForm.hidden) keyInput.focus();
}

export function watchKey(retry: () => void): void {
  onSubmit(keyForm.id, () => {
    setKey(keyInput.value.trim());
    keyForm.reset();
    retry();
  });
}
