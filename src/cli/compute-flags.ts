// An operation's flags are the keys of its route's query, and a few that say where files lie.
import { existsSync } from 'node:fs';
import { type TObject, Type } from '@sinclair/typebox';
import { ServerSettings } from '../config/settings.ts';
import {
  ANSWER_FORMAT_NAMES,
  ANSWER_FORMATS,
  type AnswerFormat,
  FORMATS,
  formatOfPath,
} from '../formats/index.ts';
import { Word } from '../grid/options.ts';
import { Problem } from '../grid/problem.ts';
import { endpointOf } from '../intake/endpoint.ts';
import { queryChecker } from '../intake/query.ts';
import { querySchema } from '../intake/query-keys.ts';
import { type Operation, rowListOf } from '../operations/operation.ts';
import { flagOf, Misuse, readFlags } from './flags.ts';
import { inFlags, shellWord } from './wording.ts';

/** The keys that tell how to read a file of points or regions. Their flags start with that file's. */
function listReadingKeys(operation: Operation): string[] {
  const name = rowListOf(operation, {})?.name;
  return name ? ['separator', 'decimal', 'form', 'sheet', 'select', 'x', 'y', 'z', name] : [];
}

/** A file, and the query's keys that go with it. */
export interface Input {
  path: string;
  keys: Record<string, unknown>;
  /** Rewords a refusal of this file. */
  inFlags(detail: string): string;
}

export interface ComputeCommand {
  operation: Operation;
  grid: Input;
  /** Of points or regions. */
  list: (Input & { flag: string }) | undefined;
  /** Left out, a report is written for a person to read. */
  format: AnswerFormat | undefined;
  output: string | undefined;
  workers: number | undefined;
}

export function listFileKey(operation: Operation): string | undefined {
  const name = rowListOf(operation, {})?.name;
  return name && `${name}File`;
}

/** The flags that the route has no key for. */
export function ownFlags(operation: Operation): TObject {
  const fileKey = listFileKey(operation);
  const listFlags = listReadingKeys(operation).map((key) => flagOf(prefixed(fileKey, key)));
  const listFile = Type.String({
    minLength: 1,
    description: `A file of ${rowListOf(operation, {})?.name}, one a row, in any format. ${listFlags.join(', ')} tell how to read it.`,
  });
  return Type.Partial(
    Type.Object({
      ...(fileKey && { [fileKey]: listFile }),
      output: Type.String({ minLength: 1, description: 'The file to write. Default: stdout.' }),
      format:
        'outputs' in operation.gives
          ? Word(ANSWER_FORMAT_NAMES, {
              description: 'Of the answer. Default: by the extension of -o, or else csv.',
            })
          : Word(['json'], {
              description: 'JSON in place of text to read, as for an -o that ends in .json.',
            }),
      workers: ServerSettings.properties.workers,
    }),
  );
}

function prefixed(prefix: string | undefined, key: string): string {
  return `${prefix}${key.charAt(0).toUpperCase()}${key.slice(1)}`;
}

function formatFor({ gives }: Operation, output: string | undefined): AnswerFormat | undefined {
  const named = output === undefined ? undefined : formatOfPath(output);
  if ('report' in gives) {
    if (named === undefined || named === 'json') return named;
    throw new Misuse(
      `A report is text or JSON, and cannot be ${FORMATS[named].title}. End -o in .txt or .json.`,
    );
  }
  const written = ANSWER_FORMAT_NAMES.find((name) => name === named);
  if (written || !/\.\w+$/.test(output ?? '')) return written ?? 'csv';
  const extensions = ANSWER_FORMAT_NAMES.map((name) => ANSWER_FORMATS[name].extensions[0]);
  throw new Misuse(
    `No format is written for ${shellWord(output ?? '')}. End the name in one of ${extensions.join(', ')}, or give --format.`,
  );
}

function onlyFile({ name }: Operation, [path, other]: string[]): string {
  if (path === undefined)
    throw new Misuse(`The file is missing. Type "splined ${name} FILE", with - for stdin.`);
  if (other === undefined) return path;
  throw new Misuse(
    `Unexpected argument ${shellWord(other)}. ${name} reads one file; write a list with commas and no spaces, and name the answer's file with -o.`,
  );
}

/** Converts and checks the flags that `schema` knows. `spell` gives the name under which each was typed. */
function keysOf(schema: TObject, values: Record<string, string[]>, spell = (key: string) => key) {
  const names = Object.keys(schema.properties);
  const reword = (detail: string) => inFlags(detail, names, (key) => flagOf(spell(key)));
  const given = names.flatMap((key) => (values[spell(key)] ? [[key, values[spell(key)]]] : []));
  try {
    return { keys: queryChecker(schema)(Object.fromEntries(given)), inFlags: reword };
  } catch (error) {
    throw error instanceof Problem ? new Misuse(reword(error.message)) : error;
  }
}

export function readComputeCommand(operation: Operation, args: string[]): ComputeCommand | 'help' {
  const query = querySchema(endpointOf(operation, false));
  const own = ownFlags(operation);
  const fileKey = listFileKey(operation);
  const listKeys = listReadingKeys(operation);
  const flags = [
    ...Object.entries({ ...query.properties, ...own.properties }).map(([key, { type }]) => ({
      key,
      isSwitch: type === 'boolean',
      ...(key === 'output' && { short: 'o' }),
    })),
    ...listKeys.map((key) => ({ key: prefixed(fileKey, key) })),
    { key: 'help', short: 'h', isSwitch: true },
  ];
  const { values, words } = readFlags(args, flags, `splined ${operation.name}`);
  if (values.help) return 'help';

  const grid = { path: onlyFile(operation, words), ...keysOf(query, values) };
  const { format, output, workers } = keysOf(own, values).keys as Partial<ComputeCommand>;
  const listReading = keysOf(Type.Pick(query, listKeys), values, (key) =>
    listKeys.includes(key) ? prefixed(fileKey, key) : key,
  );
  const path = fileKey && values[fileKey]?.[0];
  const [strayKey] = Object.keys(listReading.keys);
  const misplaced = values[rowListOf(operation, {})?.name ?? '']?.find(
    (text) => /\.[a-z]{3,4}$/i.test(text) && existsSync(text),
  );
  if (misplaced) throw new Misuse(`To read a file, type ${flagOf(fileKey ?? '')} ${shellWord(misplaced)}.`);
  if (!path && strayKey)
    throw new Misuse(`${flagOf(prefixed(fileKey, strayKey))} needs ${flagOf(fileKey ?? '')} FILE.`);
  if (path === '-' && grid.path === '-')
    throw new Misuse('Only one of the two files can come from stdin. Name the other.');
  const list = path ? { path, flag: flagOf(fileKey), ...listReading } : undefined;
  const file = output === '-' ? undefined : output;
  return { operation, grid, list, format: format ?? formatFor(operation, file), output: file, workers };
}
