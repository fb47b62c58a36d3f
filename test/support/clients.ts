// Clients that misbehave, and ways to watch a service while they do.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { expect, onTestFinished, vi } from 'vitest';
import { CLI, startService } from './service.ts';

export const HELD = 'splined_arena_bytes{kind="requests"}';
export const CACHED = 'splined_arena_bytes{kind="cache"}';
export const QUEUED = 'splined_queue_depth{queue="memory"}';

export function eventually<T>(check: () => T | Promise<T>) {
  return vi.waitFor(check, { timeout: 30_000, interval: 10 });
}

/** A service that ends with the test. */
export async function serviceFor(env = {}, options = {}) {
  const service = await startService({ SPLINED_WORKERS: '1', ...env }, options);
  onTestFinished(() => service.stop());
  return service;
}

/** One that `probe.js` is loaded into. */
export async function probedService(env = {}, flags: string[] = []) {
  const command = [process.execPath, ...flags, '--import', new URL('probe.js', import.meta.url).href, CLI];
  const service = await serviceFor(env, { command, stdio: ['ipc'] });
  const ask = async (message) => {
    service.child.send(message);
    return (await once(service.child, 'message'))[0];
  };
  return { ...service, ask };
}

export function untilMetric(service, series, value) {
  return eventually(async () => expect(await service.metric(series)).toBe(value));
}

export function untilHolding(service) {
  return eventually(async () => expect(await service.metric(HELD)).toBeGreaterThan(0));
}

export async function untilEmpty(service) {
  for (const series of [QUEUED, HELD]) await untilMetric(service, series, 0);
}

export function logLines(service) {
  return service
    .output()
    .split('\n')
    .filter((line) => line.endsWith('}'))
    .map((line) => JSON.parse(line));
}

/** Linux only. */
export function peakResidentMb({ child }) {
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1]) / 1024;
}

export async function expectProblem(answer: Response, status: number, code: string) {
  const problem = await answer.json();
  expect(problem).toMatchObject({ status, code });
  expect(answer.status).toBe(status);
  expect(answer.headers.has('retry-after')).toBe(status === 503);
  return problem.detail;
}

/** Sends the pieces with no declared length. */
export function postChunked({ url }, path, pieces: Iterable<Uint8Array>, headers = {}) {
  return fetch(url + path, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: ReadableStream.from(pieces),
    duplex: 'half',
  });
}

export function head(path, headers = {}) {
  const all = { host: 'localhost', 'content-type': 'application/json', ...headers };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  return `POST ${path} HTTP/1.1\r\n${lines.join('')}\r\n`;
}

export function wholeRequest(path, body: Buffer, headers = {}) {
  return Buffer.concat([Buffer.from(head(path, { 'content-length': body.length, ...headers })), body]);
}

/** Those that are whole. Each must have a Content-Length, or no body. */
function parseAnswers(bytes: Buffer) {
  const answers: [Buffer, ResponseInit][] = [];
  for (let at = 0, end = bytes.indexOf('\r\n\r\n'); end >= 0; end = bytes.indexOf('\r\n\r\n', at)) {
    const [first, ...lines] = bytes.toString('latin1', at, end).split('\r\n');
    const headers = new Headers(lines.map((line) => /^(.*?): (.*)$/.exec(line).slice(1)));
    const status = Number(first.split(' ')[1]);
    at = end + 4 + Number(headers.get('content-length'));
    if (at > bytes.length) break;
    if (status >= 200) answers.push([bytes.subarray(end + 4, at), { status, headers }]);
  }
  return answers;
}

/** A bare connection, which reads nothing until it is told to. */
export async function dial({ url }) {
  const { port, hostname } = new URL(url);
  const socket = connect(Number(port), hostname.replace(/[[\]]/g, '')).on('error', () => {});
  onTestFinished(() => void socket.destroy());
  const closed = new Promise((resolve) => socket.once('close', resolve));
  const chunks: Buffer[] = [];
  socket.pause().on('data', (chunk) => chunks.push(chunk));
  await once(socket, 'connect');
  const received = () => {
    socket.resume();
    if (chunks.length !== 1) chunks.push(Buffer.concat(chunks.splice(0)));
    return chunks[0];
  };
  return {
    socket,
    received,
    /** Fails when the service does not take all of it. */
    send: (bytes) =>
      new Promise<void>((resolve, reject) =>
        socket.write(bytes, (error) => (error ? reject(error) : resolve())),
      ),
    answers: (count = 1) =>
      eventually(() => {
        const answers = parseAnswers(received());
        expect(answers.length).toBe(count);
        return answers.map(([body, init]) => new Response(body, init));
      }),
    async untilClosed() {
      socket.resume();
      await closed;
      return received();
    },
  };
}

/** Holds memory by declaring a body and not sending it. */
export async function hog(service, megabytes: number, headers = {}) {
  const client = await dial(service);
  await client.send(
    head('/derivatives', { 'content-length': megabytes * 2 ** 20, expect: '100-continue', ...headers }),
  );
  await eventually(() => expect(String(client.received())).toContain('100 Continue'));
  return client;
}
