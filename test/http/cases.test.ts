import { describe, expect, it } from 'vitest';
import derivatives from '../cases/derivatives.json' with { type: 'json' };
import refusals from '../cases/refusals.json' with { type: 'json' };
import surface from '../cases/surface.json' with { type: 'json' };
import { sharedService } from './shared-service.ts';
import { expectNumbers, problemOf, store } from './wire.ts';

const service = sharedService();

const NOT_OF_THE_GRID = ['points', 'gridX', 'gridY', 'regions', 'outputs', 'outside'];

const DETAILS = {
  'a repeated coordinate': /x\[1\] = 1 and x\[2\] = 1 are equal/,
  'an axis that turns back': /must run one way/,
  'one node': /at least two/,
  'a hole': /x = 1, y = 0/,
  'a number in quotes': /"9", where a finite number belongs/,
  'a short row': /has length 1\..* of length 2/,
  'z transposed': /is 2 × 3.*must be 3 × 2.*\?layout=yx/,
  'a mistyped option': /known keys are x, y, z, .*boundary, /,
  'clamped without slopes': /edgeDx or edgeDy.*0 stands for a flat edge/,
  'an edge of the wrong length': /ny = 2 numbers/,
  'periodic, but the ends differ': /periodX/,
  'a point outside': /\(3\.5, 1\).*x from 0 to 3, y from 0 to 2.*\?outside=nan/,
};

const nesting = (array) => (Array.isArray(array) ? array.map(nesting) : 0);

describe.each(['reduced', 'full'])('the %s algorithm', (algorithm) => {
  it.each([...derivatives, ...surface])(
    'answers $name, from the grid and from its id',
    async ({ route, request, answer }) => {
      const sent = await (await service.post(route, { ...request, algorithm })).json();
      const { algorithm: used, ...outputs } = sent;
      expect(used).toBe(route === '/derivatives' ? algorithm : undefined);
      expectNumbers(outputs, answer);
      expect(Object.values(outputs).map(nesting)).toEqual(Object.values(answer).map(nesting));

      const part = (isGrid) =>
        Object.fromEntries(
          Object.entries(request).filter(([key]) => NOT_OF_THE_GRID.includes(key) !== isGrid),
        );
      const id = await store(service, { ...part(true), algorithm });
      const byId = await (await service.post(route, { id, ...part(false) })).json();
      expect(Object.values(byId).flat(2)).toEqual(Object.values(sent).flat(2));
    },
  );

  it.each(refusals)('refuses $name', async ({ name, route, request, status, pointer }) => {
    const problem = await problemOf(service.post(route, { ...request, algorithm }));
    expect(problem).toMatchObject({ status, pointer, detail: expect.stringMatching(DETAILS[name]) });
  });
});
