// Every setting is a flag and an environment variable, both named after it.
import { parseArgs } from 'node:util';
import { Value } from '@sinclair/typebox/value';
import { mustBe } from '../grid/check-options.ts';
import { fromText } from '../grid/from-text.ts';
import { Address, ServerSettings } from './settings.ts';

const UNPREFIXED = ['host', 'port', 'logLevel'];

const SETTINGS = Object.entries({ ...Address.properties, ...ServerSettings.properties }).map(
  ([key, schema]) => {
    const flag = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    const variable = (UNPREFIXED.includes(key) ? '' : 'SPLINED_') + flag.toUpperCase().replaceAll('-', '_');
    return { key, schema, flag, variable };
  },
);

export const HELP = [
  'Usage: splined [flags]',
  '',
  'Serves smooth bicubic spline surfaces over HTTP: a playground at /, the API at /docs.',
  'A flag wins over its environment variable. Defaults are in brackets.',
  '',
  ...SETTINGS.map(
    ({ flag, variable, schema }) => `  --${flag.padEnd(14)} ${variable.padEnd(22)} ${schema.description}`,
  ),
  '',
  '  -h, --help       this text',
  '  -v, --version    the version',
].join('\n');

type Command = 'help' | 'version' | Partial<Address & ServerSettings>;

/** Throws an error of one line for a bad flag or value. An empty variable counts as unset. */
export function readCommand(args: string[], environment: NodeJS.ProcessEnv): Command {
  const { values } = parseArgs({
    args,
    options: {
      ...Object.fromEntries(SETTINGS.map(({ flag }) => [flag, { type: 'string' } as const])),
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  });
  if (values.help) return 'help';
  if (values.version) return 'version';

  const flags: Record<string, unknown> = values;
  const settings: Record<string, unknown> = {};
  for (const { key, schema, flag, variable } of SETTINGS) {
    const text = flags[flag] ?? (environment[variable] || undefined);
    if (typeof text !== 'string') continue;
    const value = fromText(schema, text);
    if (!Value.Check(schema, value))
      throw new Error(mustBe(flag in flags ? `--${flag}` : variable, schema, text));
    settings[key] = value;
  }
  return settings;
}
