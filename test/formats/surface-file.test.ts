import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { writeArchive } from '../../src/formats/npz/write-archive.ts';
import { readSummary, readSurface } from '../../src/formats/surface-file/read.ts';
import storedCases from '../fixtures/store-1/cases.json' with { type: 'json' };
import { decode } from '../support/workbench.ts';

const [id] = Object.keys(storedCases);
const file = readFileSync(new URL(`../fixtures/store-1/${id}.npz`, import.meta.url));

const read = (bytes) => decode({ decode: (body, _reading, room) => readSurface(id, body, room) }, bytes);
const spell = (grid) => JSON.stringify(grid);

it('notices a wrong bit in any byte that matters', async () => {
  const [grid, summary] = [spell(await read(file)), readSummary(file)];
  let noticed = 0;
  for (let at = 0; at < file.length; at++) {
    const damaged = Buffer.from(file.with(at, file[at] ^ (1 << (at % 8))));
    const outcome = await read(damaged).then(spell, ({ code }) => code);
    expect([grid, 'damaged-surface'], `byte ${at}`).toContain(outcome);
    expect([summary, undefined], `byte ${at}`).toContainEqual(readSummary(damaged));
    if (outcome !== grid) noticed++;
  }
  expect(noticed).toBeGreaterThan(file.length / 2);
});

it('asks for an upgrade when a later release wrote the file', async () => {
  const meta = Buffer.from('{"version":3,"domain":{},"options":{}}');
  const target = Buffer.alloc(1024);
  const length = writeArchive([{ name: 'meta', shape: [meta.length], values: meta }], target);
  await expect(read(target.subarray(0, length))).rejects.toThrow(/format 3.*Upgrade/);
});
