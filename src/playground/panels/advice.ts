// A message of the service, with a button in place of each piece of advice.
import { inPieces, type Setting } from '../../grid/advice.ts';
import type { Controls } from '../controls.ts';
import { Refusal } from '../data/client.ts';
import type { Options } from '../data/options.ts';
import { button } from '../dom.ts';
import { forPage, labelOf } from '../wording.ts';

/** The controls that advice can be about. */
export interface Advisee {
  controls: Controls;
  /** What they are set to. One that is at its default is empty. */
  values(): Options;
  change(changes: Options): void;
  /** Goes to a control whose value the user has to supply. */
  reveal(key: string): void;
}

const isOpen = ([, value]: Setting) => value === '…' || value === 'NAME';

function adviceButton(settings: Setting[], { controls, change, reveal }: Advisee): HTMLButtonElement {
  const describe = (setting: Setting) => {
    const [key, value] = setting;
    const { label = key, choices } = controls[key] ?? {};
    if (isOpen(setting)) return `${label}…`;
    return `${label}: ${choices?.find(([each]) => each === value)?.[1] ?? value}`;
  };
  const open = settings.find(isOpen);
  const act = () => (open ? reveal(open[0]) : change(Object.fromEntries(settings)));
  return button(settings.map(describe).join(', '), act);
}

export function withButtons(detail: string, advisee: Advisee): (Node | string)[] {
  return inPieces(
    detail,
    (settings) => adviceButton(settings, advisee),
    (words) => forPage(words, advisee.controls),
  );
}

/** The controls to take back: those that the refusal names and has no advice for, or failing all else, any that is set. */
function suspectsOf({ message, status, key }: Refusal, { controls, values }: Advisee): string[] {
  const pieces = inPieces(
    message,
    (settings) => settings,
    (words) => forPage(words, controls),
  );
  const advised = pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.map(([each]) => each)));
  const words = pieces.filter((piece) => typeof piece === 'string').join('');
  const set = Object.keys(controls).filter((each) => values()[each]);
  const isNamed = (each: string) =>
    words.includes(labelOf(each, controls)) || (each === key && advised.length === 0);
  const named = set.filter((each) => isNamed(each) && !advised.includes(each));
  return named.length === 0 && advised.length === 0 && status === 400 ? set : named;
}

/** The message, and a way to try again if that may help, or to take back the options that may be at fault. */
export function explain(error: unknown, advisee: Advisee): (Node | string)[] {
  if (!(error instanceof Refusal)) return [error instanceof Error ? error.message : String(error)];
  const pieces = withButtons(error.message, advisee);
  if (error.status === 0 || error.status >= 500)
    return [...pieces, ' ', button('Try again', () => advisee.change({}))];
  const reset = (key: string) =>
    button(`Reset ${labelOf(key, advisee.controls)}`, () => advisee.change({ [key]: '' }));
  return [...pieces, ...suspectsOf(error, advisee).flatMap((key) => [' ', reset(key)])];
}
