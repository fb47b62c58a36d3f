// test/files holds one made-up table as tools and people save it, and lists of what each file must give.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import grids from '../files/grids.json' with { type: 'json' };

export const sample = (name) => readFileSync(new URL(`../files/${name}`, import.meta.url));

/** The queries that a refusal spells out. */
export function advisedQueries(detail) {
  const found = detail.match(/\?\w+=[^\s]*[^\s.,;]/g) ?? [];
  return found.map((query) => Object.fromEntries(new URLSearchParams(query)));
}

/** What the service makes of a file that comes with no type: its report with `z[i][j]`, or its `problem`. */
export async function understood(service, body, query = {}) {
  const ask = async (route, more) => {
    const url = `${service.url}${route}?${new URLSearchParams({ ...query, ...more })}`;
    return fetch(url, { method: 'POST', body: Buffer.from(body), headers: { accept: 'application/json' } });
  };
  const inspected = await ask('/surface/inspect');
  const report = await inspected.json();
  if (!inspected.ok) return { problem: report };
  const { z } = await (await ask('/derivatives', { outputs: 'z' })).json();
  const values = z.flat();
  const valueAt = (i, j) => values[report.layout === 'yx' ? j * report.nx + i : i * report.ny + j];
  return { ...report, z: report.x.map((_, i) => report.y.map((_, j) => valueAt(i, j))) };
}

function nodesOf({ x, y, z }) {
  return Object.fromEntries(x.flatMap((u, i) => y.map((v, j) => [`${u} ${v}`, z[i][j]])));
}

/** The axes may run either way. `grid` is one of grids.json by its name, or `{ x, y, z }`. */
export function expectGrid(found, grid) {
  expect(found.problem).toBeUndefined();
  expect(nodesOf(found)).toEqual(nodesOf(grids[grid] ?? grid));
}

/** A test for each case: a `file` and its `query`, and its `grid`, the words of its `refusal`, or its `warning`. */
export function testSamples(service, cases) {
  it.each(cases)('$file with $query', async ({ file, query, grid, refusal, warning }) => {
    const found = await understood(service, sample(file), query);
    if (refusal) {
      expect(found.problem?.status).toBe(400);
      for (const word of refusal) expect(found.problem.detail).toContain(word);
      return;
    }
    if (grid) expectGrid(found, grid);
    const codes = found.warnings.map(({ code }) => code).filter((code) => code !== 'overshoot');
    expect(codes).toEqual(warning ? [warning] : []);
  });
}
