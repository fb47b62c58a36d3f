// A message of the service, with a button in place of each piece of advice.
import { inPieces, type Setting } from '../../grid/advice.ts';
import type { Controls } from '../controls.ts';
import { Refusal } from '../data/client.ts';
import type { Options } from '../data/options.ts';
import { button } from '../dom.ts';

/** The controls that advice can be about. */
export interface Advisee {
  controls: Controls;
  /** What they are set to. */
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

/** Without what only a sender of requests can use, and with the controls' labels for the keys in camel case. */
function forPage(words: string, controls: Controls): string {
  return words
    .replace(/,? (and send all of it )?as binary: with curl,.*?\.(?= [A-Z]|$)/, '.')
    .replace(/ (to|in) the query\b/g, '')
    .replace(/\b[a-z]+[A-Z]\w*\b(?!\[)/g, (key) => (controls[key] ? `“${controls[key].label}”` : key));
}

export function withButtons(detail: string, advisee: Advisee): (Node | string)[] {
  return inPieces(
    detail,
    (settings) => adviceButton(settings, advisee),
    (words) => forPage(words, advisee.controls),
  );
}

/** The message, and a way to try again if that may help, or to take back the option that is at fault. */
export function explain(error: unknown, advisee: Advisee): (Node | string)[] {
  if (!(error instanceof Refusal)) return [error instanceof Error ? error.message : String(error)];
  const { message, status, key = '' } = error;
  const pieces = withButtons(message, advisee);
  if (status === 0 || status >= 500) return [...pieces, ' ', button('Try again', () => advisee.change({}))];
  const label = advisee.controls[key]?.label;
  if (!label || !advisee.values()[key] || pieces.some((piece) => piece instanceof Node)) return pieces;
  return [...pieces, ' ', button(`Reset “${label}”`, () => advisee.change({ [key]: '' }))];
}
