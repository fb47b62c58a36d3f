import { expect, test } from 'vitest';
import { CACHED, serviceFor, untilEmpty } from '../../support/clients.ts';
import { checkPoint, cubic, store } from '../../support/cubic.ts';

test('/metrics counts what happened, under labels that no client can multiply', async () => {
  const service = await serviceFor({ SPLINED_MEMORY_MB: '64' });
  const grid = cubic(20);
  const id = await store(service, grid);
  for (let k = 0; k < 3; k++) await checkPoint(service, grid, id);
  await (await service.post('/derivatives', '{')).text();

  const stray = async (k) => {
    await (await fetch(`${service.url}/surface/${String(k).padStart(64, '0')}`)).text();
    await (
      await fetch(`${service.url}/nowhere-${k}?a=${k}`, { method: ['PUT', 'PATCH', 'GET'][k % 3] })
    ).text();
  };
  const scrape = async () => (await (await fetch(`${service.url}/metrics`)).text()).split('\n');
  await stray(0);
  await scrape();
  const seriesCount = (await scrape()).length;
  for (let k = 1; k < 10; k++) await stray(k);
  expect(await scrape()).toHaveLength(seriesCount);

  await untilEmpty(service);
  expect(await scrape()).toEqual(
    expect.arrayContaining([
      'splined_requests_total{method="POST",route="/surface",status="201"} 1',
      'splined_requests_total{method="POST",route="/surface/evaluate",status="200"} 3',
      'splined_requests_total{method="POST",route="/derivatives",status="400"} 1',
      'splined_requests_total{method="GET",route="/surface/:id",status="404"} 10',
      'splined_requests_total{method="other",route="other",status="404"} 10',
      'splined_request_seconds_count{route="/surface/evaluate"} 3',
      'splined_phase_seconds_count{phase="solve"} 1',
      'splined_phase_seconds_count{phase="send"} 3',
      'splined_cache_total{event="hit"} 3',
      'splined_cache_total{event="miss"} 10',
      'splined_queue_depth{queue="workers"} 0',
      `splined_arena_bytes{kind="budget"} ${64 * 2 ** 20}`,
    ]),
  );
  expect(await service.metric(CACHED)).toBeGreaterThanOrEqual(32 * 20 ** 2);
  expect(await service.metric('splined_event_loop_delay_seconds{percentile="99"}')).toBeGreaterThanOrEqual(0);
});
