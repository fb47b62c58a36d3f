import { expect, it } from 'vitest';
import { tabSeparated } from '../../src/playground/questions/table.ts';

it.each([
  ['=1+1', "'=1+1"],
  [' \t+cmd', "'+cmd"],
  ['"=1"', `'"=1"`],
  ['a\t=1\r\n@b', 'a =1 @b'],
  ['dT [K.s]', 'dT [K.s]'],
])('copies the name %j as one cell of text', (name, cell) => {
  const table = { labels: [name], top: ['-0.5'], rows: [['1.5', '']] };
  expect(tabSeparated(table, ',')).toBe(`${cell}\t-0,5\n1,5\t\n`);
});
