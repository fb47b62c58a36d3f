// Each request is first sent alone, where its answer is held against the closed form. In the crowd it must get the same bytes.
import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ANSWER_FORMATS, FORMAT_NAMES } from '../../../src/formats/index.ts';
import { OPERATIONS } from '../../../src/operations/index.ts';
import { bytesOf, outputsOf, TYPES } from '../../http/wire.ts';
import { dial, logLines, postChunked, serviceFor, untilEmpty, wholeRequest } from '../../support/clients.ts';
import { assertClose } from '../../support/compare.ts';
import { BINARY, cubic } from '../../support/cubic.ts';
import { pick, seeded } from '../../support/grids.ts';
import { damaged, QUESTIONS, SHAPINGS, writeFiles } from './requests.ts';

const SEED = Number(process.env.SOAK_SEED ?? 1);
const CROWD_MS = 1000 * Number(process.env.SOAK_SECONDS ?? 15);
const MOST_MS = 20_000;
const CLIENTS = 32;
const SIDES = [9, 160];
const ANSWER_TYPES = Object.values(ANSWER_FORMATS).map(({ mediaType }) => mediaType);

/** Each file is known by its content. */
const headersOf = ({ accept }) => ({ ...BINARY, accept });

const WAYS = [
  (service, request) => service.post(request.path, request.body, headersOf(request)),
  (service, request) => postChunked(service, request.path, [request.body], headersOf(request)),
  (service, request) =>
    service.post(request.path, gzipSync(request.body, { level: 1 }), {
      ...headersOf(request),
      'content-encoding': 'gzip',
    }),
];

/** The outcome is a refusal's code, or a hash of the answer. */
async function read(response: Response) {
  const bytes = await bytesOf(response);
  const outcome = response.ok
    ? `ok ${createHash('sha1').update(bytes).digest('hex')}`
    : `${response.status} ${JSON.parse(bytes).code}`;
  return { outcome, response: new Response(bytes, response) };
}

function exchange(answer: Promise<Response>, label) {
  const late = sleep(MOST_MS, label, { ref: false }).then(() =>
    Promise.reject(new Error(`No answer to ${label}.`)),
  );
  return Promise.race([answer.then(read), late]);
}

/** Reports are JSON, and our reader of CSV takes a column called x for a coordinate. */
function typesToCheck(expected) {
  if ('nx' in expected) return [TYPES.json];
  return Object.values(TYPES).filter((type) => type !== TYPES.csv || !('x' in expected));
}

async function checkNumbers(response: Response, expected, label) {
  if ('nx' in expected) return expect(await response.json(), label).toMatchObject(expected);
  const outputs = await outputsOf(response);
  for (const name of Object.keys(expected)) {
    const [found, wanted] = [outputs, expected].map((each) => Float64Array.from(each[name]).sort());
    assertClose(found, wanted, 1e-10, { label });
  }
}

/** Sends each request alone, and lists them with their outcomes. */
async function rehearse(service, files, random) {
  const requests = [];
  const add = async (request, allowed: RegExp) => {
    const label = `${request.name} to ${request.path} as ${request.accept}`;
    const { outcome, response } = await exchange(WAYS[0](service, request), label);
    expect.soft(outcome, label).toMatch(allowed);
    requests.push({ ...request, label, outcome });
    return response;
  };
  for (const file of files) {
    const { name, body } = file;
    const { id } = await (await service.post(`/surface?${file.query}`, body, BINARY)).json();
    for (const [route, questionOn] of Object.entries(QUESTIONS)) {
      const [query, expected] = questionOn(file);
      const path = `${route}?${file.query}&${query}`;
      const request = { name, path, body, accept: pick(random, typesToCheck(expected)) };
      await checkNumbers(await add(request, /^ok/), expected, `${name} to ${path}`);
      await add({ ...request, name: `damaged ${name}`, body: damaged(random, body) }, /^ok|^4/);
      const shaped = { ...request, path: `${path}&${pick(random, SHAPINGS)}` };
      await add('nx' in expected ? shaped : { ...shaped, accept: pick(random, ANSWER_TYPES) }, /^ok|^406/);
      if (route === '/surface') continue;
      const stored = { ...request, path: `${route}?id=${id}&${query}`, body: Buffer.alloc(0) };
      await checkNumbers(await add(stored, /^ok/), expected, `stored ${name} to ${route}`);
    }
  }
  return requests;
}

/** Leaves in the middle of the body, right after it, or while the answer is being made or sent. */
async function abort(service, request, random) {
  const { socket, send } = await dial(service);
  const bytes = wholeRequest(request.path, request.body, headersOf(request));
  await send(bytes.subarray(0, Math.ceil(pick(random, [random(), 1, 1]) * bytes.length)));
  await sleep(30 * random() ** 3);
  if (random() < 0.5) socket.destroy();
  else socket.resetAndDestroy();
}

test('in a crowd of damaged and aborted requests, every answer is right or busy, and no memory stays held', async () => {
  const files = writeFiles(SIDES);
  expect(new Set(files.map(({ format }) => format))).toEqual(new Set(FORMAT_NAMES));
  expect(Object.keys(QUESTIONS)).toEqual(expect.arrayContaining(OPERATIONS.map(({ path }) => path)));
  const service = await serviceFor({
    SPLINED_MEMORY_MB: '24',
    SPLINED_WORKERS: '2',
    SPLINED_QUEUE_SECONDS: '0.1',
  });
  const requests = await rehearse(service, files, seeded(SEED));

  const counts = { same: 0, busy: 0, aborted: 0 };
  const end = performance.now() + CROWD_MS;
  const client = async (random) => {
    while (performance.now() < end) {
      const request = pick(random, requests);
      const way = pick(random, [...WAYS, undefined]);
      const outcome = way
        ? (await exchange(way(service, request), request.label)).outcome
        : await abort(service, request, random);
      if (way) expect.soft([request.outcome, '503 busy'], request.label).toContain(outcome);
      counts[!way ? 'aborted' : outcome === '503 busy' ? 'busy' : 'same']++;
    }
  };
  await Promise.all(Array.from({ length: CLIENTS }, (_, k) => client(seeded(SEED + 1000 * (k + 1)))));
  console.log(`${requests.length} requests alone, then in the crowd:`, counts);
  expect(counts.same).toBeGreaterThan(counts.busy);

  await untilEmpty(service);
  expect(logLines(service).filter(({ level }) => level >= 50)).toEqual([]);
  // 32 bytes a node are 19.1 of the 19.6 MB that a request can have.
  const largest = cubic(790);
  await largest.check(await service.post(`/derivatives?${largest.query}`, largest.binary(), BINARY));
});
