// Asks the chosen question whenever it or the surface changes, and shows the answer.
import { reveal, valuesOf } from './controls.ts';
import type { Surface } from './data/surface.ts';
import { element } from './dom.ts';
import { Latest, pause } from './latest.ts';
import { type Advisee, explain } from './panels/advice.ts';
import { type Answer, offer, watchExport } from './panels/export.ts';
import { chosenForm, readQuestion, watchQuestion } from './panels/questions.ts';
import { showTable } from './panels/table.ts';
import { fetchTable } from './questions/table.ts';

const TYPING_PAUSE_MS = 250;
const PREVIEW_CHARACTERS = 2 ** 19;

const holder = element('answer', HTMLElement);
const problem = element('answer-problem', HTMLElement);
const asking = new Latest();

let surface: Surface | undefined;
let shaping: Advisee;

/** Advice is about the question's own controls, or else about the surface's. */
function advisee(): Advisee {
  const { kind, inputs, radio } = chosenForm();
  return {
    controls: { ...shaping.controls, ...kind.controls },
    // The menu of outputs has no empty choice to go back to.
    values: () => ({ ...valuesOf(inputs), outputs: '' }),
    reveal: (key) => (inputs.has(key) ? reveal(inputs.get(key)) : shaping.reveal(key)),
    change(changes) {
      const entries = Object.entries(changes);
      if (!entries.every(([key]) => inputs.has(key))) return shaping.change(changes);
      for (const [key, input] of inputs) input.value = changes[key] ?? input.value;
      (inputs.get(entries[0]?.[0] ?? '') ?? radio).focus();
      ask(false);
    },
  };
}

function answered(answer: Answer): void {
  showTable(answer.table);
  offer(answer);
  problem.replaceChildren();
  holder.ariaBusy = 'false';
}

function refused(error: unknown): void {
  problem.replaceChildren(...explain(error, advisee()));
  holder.ariaBusy = 'false';
}

function ask(isTyped: boolean): void {
  asking.cancel();
  offer(undefined);
  holder.ariaBusy = String(surface !== undefined);
  if (!surface) return;
  const { subject, grid } = surface;
  const fetchAnswer = async (signal: AbortSignal) => {
    if (isTyped) await pause(TYPING_PAUSE_MS);
    signal.throwIfAborted();
    const call = { ...subject, ...readQuestion(grid) };
    return { call, grid, table: await fetchTable(call, grid, PREVIEW_CHARACTERS, signal) };
  };
  asking.run(fetchAnswer, answered, refused);
}

/** Undefined while a new surface is on its way. */
export function answerAbout(next: Surface | undefined): void {
  surface = next;
  ask(false);
}

export function watchAnswers(surfaceControls: Advisee): void {
  shaping = surfaceControls;
  watchExport();
  watchQuestion(ask);
}
