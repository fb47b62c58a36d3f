// Every setting of the service is a flag and an environment variable, both named after it.
import { Check } from '@sinclair/typebox/value';
import { Address, ServerSettings } from '../config/settings.ts';
import { mustBe } from '../grid/check-options.ts';
import { fromText } from '../grid/from-text.ts';
import { type Flag, flagOf, readFlags } from './flags.ts';

const UNPREFIXED = ['host', 'port', 'logLevel'];

export const SETTINGS = Object.entries({ ...Address.properties, ...ServerSettings.properties }).map(
  ([key, schema]) => {
    const name = flagOf(key).slice(2).toUpperCase().replaceAll('-', '_');
    return { key, schema, variable: (UNPREFIXED.includes(key) ? '' : 'SPLINED_') + name };
  },
);

const FLAGS: Flag[] = [
  ...SETTINGS,
  { key: 'help', short: 'h', isSwitch: true },
  { key: 'version', short: 'v', isSwitch: true },
];

type Command = 'help' | 'version' | Partial<Address & ServerSettings>;

/** The service exits with 1 whenever it cannot start, so a bad flag is no `Misuse` here. */
function flagsIn(args: string[]): Record<string, string[]> {
  try {
    const { values, words } = readFlags(args, FLAGS, 'splined');
    if (words.length === 0) return values;
    throw new Error(
      `Unexpected argument '${words[0]}'. The service takes only flags; a command such as evaluate comes first.`,
    );
  } catch (error) {
    throw new Error((error as Error).message);
  }
}

/** Throws an error of one line for a bad flag or value. An empty variable counts as unset. */
export function readCommand(args: string[], environment: NodeJS.ProcessEnv): Command {
  const flags = flagsIn(args);
  if (flags.help) return 'help';
  if (flags.version) return 'version';

  const settings: Record<string, unknown> = {};
  for (const { key, schema, variable } of SETTINGS) {
    const text = flags[key]?.at(-1) ?? (environment[variable] || undefined);
    if (text === undefined) continue;
    const value = fromText(schema, text);
    if (!Check(schema, value)) throw new Error(mustBe(flags[key] ? flagOf(key) : variable, schema, text));
    settings[key] = value;
  }
  return settings;
}
