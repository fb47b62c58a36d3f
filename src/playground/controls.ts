// Labelled menus and fields, made from their description.
import type { Options } from './data/options.ts';
import { create } from './dom.ts';

export interface Control {
  label: string;
  /** Of a menu. The default has the empty value. */
  choices?: [value: string, text: string][];
  placeholder?: string;
  /** Of a field that takes several lines. */
  rows?: number;
}

export type Controls = Record<string, Control>;
export type Input = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export const menu = (label: string, choices: Record<string, string>): Control => ({
  label,
  choices: Object.entries(choices),
});

function inputFor({ choices, rows, placeholder = '' }: Control): Input {
  if (choices) return create('select', {}, ...choices.map(([value, text]) => new Option(text, value)));
  const text = { placeholder, spellcheck: false, autocapitalize: 'off' };
  return rows ? create('textarea', { ...text, rows }) : create('input', text);
}

/** Adds the controls to `holder`, and returns their inputs by key. */
export function addControls(holder: Element, controls: Controls): Map<string, Input> {
  const inputs = new Map<string, Input>();
  for (const [key, control] of Object.entries(controls)) {
    const input = Object.assign(inputFor(control), { name: key });
    holder.append(create('label', {}, create('span', {}, control.label), input));
    inputs.set(key, input);
  }
  return inputs;
}

export function valuesOf(inputs: Map<string, Input>): Options {
  return Object.fromEntries([...inputs].map(([key, { value }]) => [key, value]));
}

/** Opens the fold that the input lies in, and goes to it. */
export function reveal(input: Input | undefined): void {
  input?.closest('details')?.setAttribute('open', '');
  input?.focus();
}
