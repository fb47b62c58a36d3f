import { expect, it } from 'vitest';
import { Latest } from '../../src/playground/latest.ts';

it.each(['resolve', 'reject'])('ignores an older task that comes to %s after a newer one', async (ending) => {
  const latest = new Latest();
  const seen = [];
  const see = (value) => seen.push(value);
  let end = () => {};
  const slow = new Promise((resolve, reject) => {
    end = { resolve, reject }[ending];
  });
  const older = latest.run(() => slow, see, see);
  await latest.run(async () => 'newer', see, see);
  end('older');
  await older;
  expect(seen).toEqual(['newer']);
});
