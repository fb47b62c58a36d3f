import type { PlainGrid } from '../../test/reference/derivatives.ts';
import { bytesOf } from '../../test/support/cubic.ts';
import { type Answer, answerFrom } from '../common/agree.ts';

export interface Post {
  path: string;
  type: 'application/json' | 'application/octet-stream' | 'text/csv' | 'application/x-netcdf' | 'image/tiff';
  body: Buffer;
  /** The answer's type, if it is not the body's. */
  accept?: string;
}

export function jsonPost(path: string, body: object): Post {
  return { path, type: 'application/json', body: Buffer.from(JSON.stringify(body)) };
}

export function gridAsJson({ x, y, z }: PlainGrid): Post {
  const rows = Array.from(x, (_, i) => Array.from(z.subarray(i * y.length, (i + 1) * y.length)));
  return jsonPost('/derivatives', { x: [...x], y: [...y], z: rows });
}

export function gridAsBinary({ x, y, z }: PlainGrid, route = '/derivatives'): Post {
  const path = `${route}?nx=${x.length}&ny=${y.length}`;
  return { path, type: 'application/octet-stream', body: bytesOf(x, y, z) };
}

function gridAsCsv({ x, y, z }: PlainGrid): Post {
  const rows = Array.from(x, (at, i) => `${at},${z.subarray(i * y.length, (i + 1) * y.length)}\n`);
  return { path: '/derivatives', type: 'text/csv', body: Buffer.from(`,${y}\n${rows.join('')}`) };
}

export const GRID_POSTS = { JSON: gridAsJson, CSV: gridAsCsv, Float64: gridAsBinary };
export type GridFormat = keyof typeof GRID_POSTS;

export async function send(
  url: string,
  { path, type, body, accept = '*/*' }: Post,
  method = 'POST',
): Promise<Response> {
  const response = await fetch(url + path, {
    method,
    headers: { 'content-type': type, accept },
    body: body as BodyInit,
  });
  if (response.ok) return response;
  throw new Error(`${method} ${url}${path} got a ${response.status}: ${await response.text()}`);
}

export function readAnswer({ type }: Post, bytes: Buffer, outputs: string[]): Answer {
  if (type === 'application/octet-stream') return answerFrom(bytes, outputs.length);
  const parsed: Record<string, number[] | number[][]> = JSON.parse(bytes.toString());
  return outputs.map((name) => Float64Array.from(parsed[name].flat()));
}
