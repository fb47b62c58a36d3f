// One question, put through the service, the command line and the library.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { splined } from './command-line.ts';

/** For examples/table.csv. */
export const QUESTIONS = {
  evaluate: {
    points: [
      [2000, 60],
      [7000, 25],
    ],
    outputs: ['z', 'dxy'],
    outside: 'linear',
  },
  derivatives: { outputs: ['z', 'dy'] },
  integrate: { regions: [[1000, 3000, 30, 90]] },
  invert: { unknown: 'x', points: [[60, 20]] },
  extrema: { regions: [[1000, 3000, 30, 90]] },
  inspect: {},
};

/** With an array's rows run together, and without what only JSON tells. */
export function flattened({ algorithm: _, ...answer }) {
  const flat = (value) => (ArrayBuffer.isView(value) || Array.isArray(value) ? [...value].flat() : value);
  return Object.fromEntries(Object.entries(answer).map(([key, value]) => [key, flat(value)]));
}

/** `doors` has a running service, the library's exports, and the command that starts the command line. */
export async function askAll({ service, library, command }, { name, path }, file, shaping, question) {
  const keys = Object.entries({ ...shaping, ...question }).map(([key, value]) => [key, String(value)]);
  const bytes = readFileSync(file);

  const served = await fetch(`${service.url}${path}?${new URLSearchParams(keys)}`, {
    method: 'POST',
    headers: { accept: 'application/json' },
    body: bytes,
  });
  const flags = keys.flatMap(([key, value]) => [`--${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`, value]);
  const ran = await splined([name, file, ...flags, '--format', 'json'], { command });
  expect([served.status, ran.code, ran.errors]).toEqual([200, 0, '']);
  const called = new library.Surface(await library.readGrid(bytes, shaping))[name](question);
  return [await served.json(), JSON.parse(ran.output), called].map(flattened);
}
