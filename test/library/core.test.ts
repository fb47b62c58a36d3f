import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';

it('is one file that imports nothing, under 80 kB gzipped', () => {
  const core = readFileSync(new URL('../../dist/src/core.js', import.meta.url), 'utf8');
  expect(core).not.toMatch(/\bimport\b\s*[({*"'.]|\brequire\(/);
  expect(gzipSync(core).length).toBeLessThan(80_000);
});
