// A tab for each kind of question, with its controls. What is typed stays when the tab or the file changes.
import { addControls, valuesOf } from '../controls.ts';
import type { Grid } from '../data/axes.ts';
import type { Question } from '../data/call.ts';
import { create, element } from '../dom.ts';
import { KINDS } from '../questions/kinds.ts';

const tabs = element('kinds', HTMLElement);
const holder = element('question', HTMLElement);

const forms = KINDS.map((kind, k) => {
  const radio = create('input', { type: 'radio', name: 'kind', checked: k === 0 });
  const controls = create('div', { className: 'controls' });
  tabs.append(create('label', {}, radio, kind.title));
  const inputs = addControls(controls, kind.controls);
  return { kind, radio, inputs, parts: [controls, create('p', { className: 'hint' }, kind.hint)] };
});

export const chosenForm = () => forms.find(({ radio }) => radio.checked) as (typeof forms)[number];

/** Throws if a field cannot be read. */
export function readQuestion(grid: Grid): Question {
  const { kind, inputs } = chosenForm();
  const values = valuesOf(inputs);
  for (const [key, example] of Object.entries(kind.examples(grid))) {
    inputs.get(key)?.setAttribute('placeholder', example);
    if (!values[key]?.trim()) values[key] = example;
  }
  return kind.ask(values, grid);
}

export function watchQuestion(changed: (isTyped: boolean) => void): void {
  const showForm = () => holder.replaceChildren(...chosenForm().parts);
  tabs.addEventListener('change', () => {
    showForm();
    changed(false);
  });
  holder.addEventListener('input', ({ target }) => changed(!(target instanceof HTMLSelectElement)));
  showForm();
}
