import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mapSamples, sectionSamples, thin } from '../../src/playground/data/samples.ts';

const axisOf = (nodes) => ({ nodes, min: nodes[0], max: nodes.at(-1) });

it('samples any axis evenly from end to end, and never outside it', () => {
  const size = fc.double({ min: 1e-3, max: 1e3, noNaN: true });
  const offset = fc.oneof(fc.constant(0), fc.integer());
  const property = fc.property(offset, size, fc.integer({ min: -90, max: 90 }), (start, span, exponent) => {
    const [min, max] = [start, start + span].map((end) => end * 10 ** exponent);
    const samples = mapSamples(axisOf([min, max]));
    expect([Math.min(...samples), Math.max(...samples)]).toEqual([min, max]);
    const errors = samples.map((sample, k) => Math.abs((200 * (sample - min)) / (max - min) - k));
    expect(Math.max(...errors)).toBeLessThan(0.1);
  });
  fc.assert(property, { seed: 1 });
});

it('prefers short numbers', () => {
  expect(mapSamples(axisOf([-0.3, 0.3])).slice(99, 103)).toEqual([-0.003, 0, 0.003, 0.006]);
});

it('samples a section at its nodes, at its point, and inside a narrow cell', () => {
  const samples = sectionSamples(axisOf([0, 0.0002, 100]), Math.PI);
  expect(samples.slice(0, 3)).toEqual([0, 0.0001, 0.0002]);
  expect(samples).toContain(Math.PI);
});

it('keeps the section of a long axis within a URL of 8 kB', () => {
  const nodes = Array.from({ length: 100_000 }, (_, k) => 1.7e9 + Math.sqrt(k));
  expect(sectionSamples(axisOf(nodes), nodes[5]).join().length).toBeLessThan(7500);
});

it('keeps both ends when it thins nodes', () => {
  expect(thin([1, 2, 3, 4, 5, 6, 7], 3)).toEqual([1, 4, 7]);
});
