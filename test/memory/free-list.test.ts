import fc from 'fast-check';
import { expect, it } from 'vitest';
import { align } from '../../src/kernel/block.ts';
import { FreeList } from '../../src/memory/free-list.ts';

it('aligns to cache lines, beyond 2 GiB too', () => {
  expect([0, 1, 64, 65, 2 ** 31 + 1].map(align)).toEqual([0, 64, 64, 128, 2 ** 31 + 64]);
});

it('takes the lowest or highest place that a map of the memory has free, and joins what is given back', () => {
  const [base, line, lines] = [2 ** 31 - 1024, 64, 40];
  const move = fc.record({
    kind: fc.constantFrom('low', 'high', 'give'),
    size: fc.integer({ min: 1, max: 12 }),
    start: fc.nat(lines - 1),
  });
  const property = fc.property(fc.array(move, { maxLength: 60, size: 'max' }), (moves) => {
    const list = new FreeList();
    list.give(base, lines * line);
    const map = Array(lines).fill('.');
    for (const { kind, size, start } of moves) {
      if (kind === 'give') {
        // Any stretch that is taken, which may be part of a block, or nothing.
        const taken = map
          .slice(start, start + size)
          .join('')
          .split('.')[0].length;
        list.give(base + start * line, taken * line);
        map.fill('.', start, start + taken);
      } else {
        const place = map.join('')[kind === 'low' ? 'indexOf' : 'lastIndexOf']('.'.repeat(size));
        expect(list.take(size * line, kind)).toBe(place < 0 ? undefined : base + place * line);
        if (place >= 0) map.fill('#', place, place + size);
      }
      expect(list.freeBytes).toBe(line * map.filter((mark) => mark === '.').length);
    }
  });
  fc.assert(property, { seed: 2018, numRuns: 100 });
});
