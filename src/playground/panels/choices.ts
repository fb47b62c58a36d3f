// A menu for each choice that a file has left open: its sheet, its columns, its slice. They stay while the file does.

import type { Choice } from '../../grid/problem.ts';
import { addControls, type Input } from '../controls.ts';
import { type Options, withSlice } from '../data/options.ts';
import { element } from '../dom.ts';
import { OPTION_CONTROLS } from './options.ts';

interface Menu extends Choice {
  input: Input;
  /** Those that were there before it. Another sheet has other columns, and another variable other slices. */
  dependsOn: Menu[];
}

const holder = element('choices', HTMLElement);
let menus: Menu[] = [];
let shown: Options = {};
let change: (changes: Options) => void;

function drop(dropped: Menu[]): void {
  for (const { input } of dropped) input.parentElement?.remove();
  menus = menus.filter((menu) => !dropped.includes(menu));
}

export const resetChoices = () => drop(menus);

/** Once the file is read, a menu that was not needed goes. */
export const settleChoices = () => drop(menus.filter(({ input }) => !input.value));

function withValue(changes: Options, { option, name }: Choice, value: string): Options {
  return { ...changes, [option]: name ? withSlice({ ...shown, ...changes }[option], name, value) : value };
}

function choose(chosen: Menu): void {
  const outdated = menus.filter(({ dependsOn }) => dependsOn.includes(chosen));
  drop(outdated);
  const undone = outdated.reduce((changes, menu) => withValue(changes, menu, ''), {});
  change(withValue(undone, chosen, chosen.input.value));
}

function addMenu(choice: Choice, dependsOn: Menu[]): void {
  const { option, name, values } = choice;
  const choices = values.map((value): [string, string] => [
    value,
    name ? value.slice(name.length + 1) : value,
  ]);
  const label = name ?? OPTION_CONTROLS[option]?.label ?? option;
  for (const input of addControls(holder, {
    [option]: { label, choices: [['', 'Choose…'], ...choices] },
  }).values()) {
    const menu = { ...choice, input, dependsOn };
    input.addEventListener('change', () => choose(menu));
    menus.push(menu);
  }
}

export function offerChoices(choices: Choice[]): void {
  const earlier = [...menus];
  const isNew = ({ option, name }: Choice) =>
    !earlier.some((menu) => menu.option === option && menu.name === name);
  for (const choice of choices.filter(isNew)) addMenu(choice, earlier);
  showChoices(shown);
}

export function showChoices(options: Options): void {
  shown = options;
  for (const { option, name, values, input } of menus) {
    const chosen = name ? options[option]?.split(',') : [options[option]];
    input.value = values.find((value) => chosen?.includes(value)) ?? '';
  }
}

export function watchChoices(changed: typeof change): void {
  change = changed;
}
