// A call as a short program, which leaves the answer's arrays in `answer`.
import { queryOf, routeOf } from '../data/call.ts';
import { inlineTextOf, literal, type Snippet } from './snippet.ts';

const NUMBER_OPTION = /^(nodata|period[XY]|smooth[XY]|nx|ny)$/;

function objectOf(entries: [string, unknown][]): string {
  return `{\n${entries.map(([key, value]) => `  ${key}: ${literal(value)},\n`).join('')}}`;
}

/** With the library, and so without the service. */
export const javaScript: Snippet = (call) => {
  const text = inlineTextOf(call);
  const options = Object.entries(call.options).map(([key, value]): [string, unknown] => [
    key,
    NUMBER_OPTION.test(key) && value !== 'auto' ? Number(value) : value,
  ]);
  const keys = Object.entries(call.keys).filter(([key]) => key !== 'table');
  return [
    ...(text === undefined ? ['import { readFile } from "node:fs/promises";'] : []),
    'import { Surface } from "splined/core";',
    'import { readGrid } from "splined/files";',
    '',
    `const file = ${text === undefined ? `await readFile(${literal(call.source.name)})` : literal(text)};`,
    `const grid = await readGrid(file${options.length > 0 ? `, ${objectOf(options)}` : ''});`,
    `const answer = new Surface(grid).${call.operation}(${objectOf(keys)});`,
    'console.log(answer);',
  ].join('\n');
};

/** With the standard library alone. */
export const python: Snippet = (call, { page, needsKey }) => {
  const text = inlineTextOf(call);
  const query = Object.entries(queryOf({ ...call, format: 'json' }));
  const key = needsKey ? ', "Authorization": "Bearer " + os.environ["SPLINED_KEY"]' : '';
  return [
    `import json, ${needsKey ? 'os, ' : ''}${text === undefined ? 'pathlib, ' : ''}urllib.parse, urllib.request`,
    '',
    `file = ${text === undefined ? `pathlib.Path(${literal(call.source.name)}).read_bytes()` : `${literal(text)}.encode()`}`,
    'query = urllib.parse.urlencode({',
    ...query.map(([name, value]) => `    ${literal(name)}: ${literal(value)},`),
    '})',
    `request = urllib.request.Request(${literal(`${routeOf(call, page)}?`)} + query, file, {"Accept": "application/json"${key}})`,
    'answer = json.load(urllib.request.urlopen(request))',
    'print(answer)',
  ].join('\n');
};
