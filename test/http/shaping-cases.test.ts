import { describe, expect, it } from 'vitest';
import cases from '../cases/shaping.json' with { type: 'json' };
import { expectAnswer, splitRequest } from './cases.ts';
import { sharedService } from './shared-service.ts';
import { store } from './wire.ts';

const service = sharedService();

describe.each(['reduced', 'full'])('the %s algorithm', (algorithm) => {
  it.each(cases)('answers $name, from the grid and from its id', async (example) => {
    const { route, request } = example;
    const sent = await (await service.post(route, { ...request, algorithm })).json();
    expectAnswer(sent, example);

    const { grid, question } = splitRequest(request);
    const id = await store(service, { ...grid, algorithm });
    expect(await (await service.post(route, { id, ...question })).json()).toEqual(sent);
  });
});
