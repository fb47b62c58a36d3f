// Flags and their spelling: an option's flag is its name in kebab case.
import { parseArgs } from 'node:util';

/** A command line that cannot be understood, as against a request that is refused. */
export class Misuse extends Error {}

export function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Levenshtein's, with a swap of neighbours as one edit. */
function editDistance(a: string, b: string): number {
  const rows = Array.from({ length: a.length + 1 }, (_, i) =>
    Array.from({ length: b.length + 1 }, (_, j) => i + j),
  );
  const at = (i: number, j: number) => rows[i]?.[j] ?? Number.POSITIVE_INFINITY;
  for (const [i, row] of rows.entries()) {
    for (let j = 1; i > 0 && j < row.length; j++) {
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(
        at(i - 1, j) + 1,
        at(i, j - 1) + 1,
        replaced,
        isSwap ? at(i - 2, j - 2) + 1 : replaced,
      );
    }
  }
  return at(a.length, b.length);
}

/** The known word that `word` is most likely a slip for, or the start of. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const plain = (text: string) => text.toLowerCase().replace(/[-_]/g, '');
  const typed = plain(word).slice(0, 40);
  const distance = (each: string) => editDistance(typed, plain(each));
  const [closest] = known
    .filter((each) => distance(each) <= Math.min(typed.length / 3, 2))
    .sort((a, b) => distance(a) - distance(b));
  return closest ?? known.find((each) => typed.length > 2 && plain(each).startsWith(typed));
}

export interface Flag {
  key: string;
  short?: string;
  /** It stands alone, or takes =true or =false. */
  isSwitch?: boolean;
}

/** Each flag's values by its key, in the order given. `command` is what to ask for help. */
export function readFlags(args: string[], flags: Flag[], command: string) {
  const byName = new Map(flags.map((flag) => [flagOf(flag.key), flag]));
  const options = [...byName].map(([name, { short, isSwitch }]) => [
    name.slice(2),
    { type: isSwitch ? 'boolean' : 'string', ...(short && { short }) },
  ]);
  // The strict mode would refuse a negative number as a flag's value.
  const { tokens } = parseArgs({ args, options: Object.fromEntries(options), strict: false, tokens: true });
  const values: Record<string, string[]> = {};
  const words: string[] = [];
  for (const token of tokens) {
    if (token.kind === 'positional') words.push(token.value);
    if (token.kind !== 'option') continue;
    const flag = byName.get(`--${token.name}`);
    if (!flag) {
      const typed = args[token.index]?.split('=', 1)[0] ?? token.rawName;
      const meant = nearest(typed, [...byName.keys()]);
      throw new Misuse(
        `Unknown option '${typed}'. ${meant ? `Did you mean ${meant}? ` : ''}"${command} --help" lists them.`,
      );
    }
    const value = token.value ?? (flag.isSwitch ? 'true' : undefined);
    if (value === undefined || (!token.inlineValue && /^(--|-[a-z]$)/.test(value)))
      throw new Misuse(`Option '${token.rawName}': argument missing. Type ${flagOf(flag.key)} VALUE.`);
    values[flag.key] = [...(values[flag.key] ?? []), value];
  }
  return { values, words };
}
