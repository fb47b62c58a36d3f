import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { fileSource, textSource } from '../../src/playground/data/source.ts';

it.each(['PK', '[]', ' {"x": []}', '{"method": "A", "table": [1]}'])('sends %s as it is', async (text) => {
  expect(await (await fileSource(new File([text], 'grid'))).body.text()).toBe(text);
});

it('finds the options in a stored surface’s file', async () => {
  const folder = new URL('../fixtures/store-2/', import.meta.url);
  const names = readdirSync(folder).filter((name) => name.endsWith('.npz'));
  const sources = await Promise.all(
    names.map((name) => fileSource(new File([readFileSync(new URL(name, folder))], name))),
  );
  expect(sources.every(({ options }) => 'layout' in options)).toBe(true);
  expect(sources.map(({ options }) => options.method)).toContain('monotone');
});

it.each(['utf8', 'utf16le'])('takes options and questions out of JSON in %s', async (encoding) => {
  const text =
    '\ufeff{"z": [0.1], "periodX": 360, "boundary": "natural", "smooth": 2, "layout": "yx", "points": [], "edgeDx": [[1, 2], 0], "edgeDy": [0, null]}';
  expect(await fileSource(new File([Buffer.from(text, encoding)], 'a.json'))).toMatchObject({
    body: '{"z":[0.1],"edgeDx":[[1,2],0]}',
    options: {
      periodX: '360',
      boundaryY: 'natural',
      smoothX: '2',
      smoothY: '2',
      layout: 'yx',
      edgeDy: '0,null',
    },
    hadQuestions: true,
  });
});

it.each(['{"x": [1,', '{"z": [], "periodX": "360"}', '{"z": [], "boundry": "natural"}'])(
  'leaves %s for the service to refuse',
  (text) => {
    expect(textSource('', text)).toMatchObject({ body: text, options: {} });
  },
);
