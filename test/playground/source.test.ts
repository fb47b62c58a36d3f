import { expect, it } from 'vitest';
import { fileSource, textSource } from '../../src/playground/data/source.ts';

it.each([
  ['grid.NPZ', 'PK', 'application/x-npz'],
  ['grid.json', '[]', 'application/json'],
  ['grid.txt', ' {"x": []}', 'application/json'],
  ['grid.tsv', 'x\ty\tz', 'text/csv'],
])('sends %s as it is', async (name, text, type) => {
  const source = await fileSource(new File([text], name));
  expect([source.type, await source.body.text()]).toEqual([type, text]);
});

it.each(['utf8', 'utf16le'])('takes options and questions out of JSON in %s', async (encoding) => {
  const text = '\ufeff{"x": [0.1], "periodX": 360, "layout": "yx", "points": [], "edgeDy": [0, null]}';
  expect(await fileSource(new File([Buffer.from(text, encoding)], 'a.json'))).toMatchObject({
    body: '{"x":[0.1],"edgeDy":[0,null]}',
    options: { periodX: '360', layout: 'yx' },
    hadQuestions: true,
  });
});

it.each(['{"x": [1,', '{"periodX": "360"}', '{"boundry": "natural"}'])(
  'leaves %s for the service to refuse',
  (text) => {
    expect(textSource('', text)).toMatchObject({ body: text, options: {} });
  },
);
