import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import * as library from '../../dist/src/index.js';
import { EXAMPLE_GRID } from '../../src/http/schemas/examples.ts';
import { OPERATIONS } from '../../src/operations/index.ts';
import { sharedService } from '../http/shared-service.ts';
import { askAll, flattened, QUESTIONS } from '../support/doors.ts';
import { emptyFolder, ROOT } from '../support/project.ts';

const doors = { service: sharedService(), library };
const folder = emptyFolder();
const exampleFile = join(folder, 'grid.json');
writeFileSync(exampleFile, JSON.stringify(EXAMPLE_GRID));
afterAll(() => rmSync(folder, { recursive: true }));

const near = (answer) =>
  JSON.parse(JSON.stringify(answer), (_, value) =>
    typeof value === 'number' ? expect.closeTo(value, 12) : value,
  );

describe.each(OPERATIONS)('$name', (operation) => {
  it('gives its documented answer through every door', async () => {
    const { request, answer } = operation.example;
    const expected = near(flattened(answer));
    expect(await askAll(doors, operation, exampleFile, {}, request)).toEqual([expected, expected, expected]);
  });

  it.each([{}, { scaleX: 'log', method: 'monotone', smoothY: 'auto', algorithm: 'full' }])(
    'gives the same bits through every door, with %o',
    async (shaping) => {
      const table = join(ROOT, 'examples/table.csv');
      const [served, ...others] = await askAll(doors, operation, table, shaping, QUESTIONS[operation.name]);
      expect(others).toEqual([served, served]);
    },
  );
});
