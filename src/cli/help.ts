// The help texts, which follow from the operations and the settings.
import type { TSchema } from '@sinclair/typebox';
import { GRID_ARRAYS } from '../grid/fields.ts';
import { GridOptions } from '../grid/options.ts';
import { endpointOf } from '../intake/endpoint.ts';
import { querySchema, ReadingKeys } from '../intake/query-keys.ts';
import { OPERATIONS } from '../operations/index.ts';
import type { Operation } from '../operations/operation.ts';
import { listFileKey, ownFlags } from './compute-flags.ts';
import { flagOf } from './flags.ts';
import { SETTINGS } from './serve-flags.ts';
import { inFlags } from './wording.ts';

const WIDTH = 100;
const INDENT = 26;

function entry(term: string, text: string): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - INDENT - 1}}(?= |$)|\\S+`, 'g')) ?? [];
  const head = `  ${term}`;
  const gap = head.length + 2 > INDENT ? `\n${' '.repeat(INDENT)}` : ' '.repeat(INDENT - head.length);
  return head + gap + lines.join(`\n${' '.repeat(INDENT)}`);
}

function placeholder(key: string, schema: TSchema): string {
  if (schema.type === 'boolean') return '';
  if (schema.enum) return ` ${schema.enum.join('|')}`;
  if (schema.items?.enum) return ` ${schema.items.enum.join(',')}`;
  if (/^output$|File$/.test(key)) return ' FILE';
  return schema.type === 'string' || schema.type === 'array' ? ' TEXT' : ' N';
}

export function mainHelp(): string {
  return [
    'Usage: splined COMMAND FILE [flags]',
    '       splined [serve] [flags]',
    '',
    'Smooth bicubic spline surfaces through tables on uneven grids.',
    '',
    'Commands ("splined COMMAND --help" lists the flags of each):',
    ...OPERATIONS.map(({ name, summary }) => entry(name, summary)),
    entry('serve', 'The HTTP service, with a playground at / and the API at /docs. This is the default.'),
    '',
    'Flags of serve. A flag wins over its environment variable. Defaults are in brackets.',
    ...SETTINGS.map(
      ({ key, variable, schema }) =>
        `  ${flagOf(key).padEnd(16)} ${variable.padEnd(22)} ${schema.description}`,
    ),
    '',
    '  -h, --help       this text',
    '  -v, --version    the version',
  ].join('\n');
}

/** The operation's own example, with a file in place of its grid. */
function exampleOf({ name, example }: Operation): string {
  const flags = Object.entries(example.request).map(
    ([key, value]) => `${flagOf(key)} ${[value].flat(2).join(',')}`,
  );
  return ['splined', name, 'table.csv', ...flags].join(' ');
}

export function operationHelp(operation: Operation): string {
  const schemas = {
    ...querySchema(endpointOf(operation, false)).properties,
    ...ownFlags(operation).properties,
  };
  const keys = Object.keys(schemas);
  const describe = (key: string) => {
    const schema = schemas[key] as TSchema;
    const text = (schema.description ?? '')
      .replace(/(?<=.) In a file of named arrays.*/, '')
      .replace(/`(\w+)`/g, (_, word) => (word.length > 3 && keys.includes(word) ? flagOf(word) : word));
    return entry(
      `${key === 'output' ? '-o, ' : ''}${flagOf(key)}${placeholder(key, schema)}`,
      inFlags(text.replaceAll('`', ''), keys),
    );
  };
  const asked = [
    ...operation.targets,
    ...[listFileKey(operation) ?? []].flat(),
    ...Object.keys(operation.options.properties),
  ];
  const shaping = [...Object.keys(GridOptions.properties), 'edgeDx', 'edgeDy', 'cornerDxy'];
  const reading = [
    ...GRID_ARRAYS.filter((key) => !shaping.includes(key)),
    ...Object.keys(ReadingKeys.properties),
  ];
  const groups = {
    'What to compute': asked,
    'The answer': keys.filter((key) => ![...asked, ...shaping, ...reading].includes(key)),
    'Shaping the surface': shaping,
    'Reading the file': reading,
  };
  return [
    `Usage: splined ${operation.name} FILE [flags]`,
    '',
    `${operation.summary}. FILE holds the grid in any format; - stands for stdin.`,
    `Example: ${exampleOf(operation)}`,
    ...Object.entries(groups).flatMap(([title, group]) =>
      group.length > 0 ? ['', `${title}:`, ...group.map(describe)] : [],
    ),
  ].join('\n');
}
