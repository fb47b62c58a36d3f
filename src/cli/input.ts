// Reads a file, or stdin for "-", in any format.
import { createReadStream } from 'node:fs';
import { formatOfPath } from '../formats/index.ts';
import { enforceLimit } from '../grid/limits.ts';
import { printable } from '../grid/problem.ts';
import type { Endpoint } from '../intake/endpoint.ts';
import { type Intake, intakeFor } from '../intake/intake.ts';
import type { Query } from '../intake/query.ts';
import type { Block } from '../kernel/block.ts';
import { copyBytes } from '../kernel/copy.ts';
import type { Work } from '../pool/work.ts';
import { failure } from './file-errors.ts';

const CHUNK_BYTES = 2 ** 20;

async function readInput(path: string, { lease, kernel }: Work): Promise<Block> {
  const name = path === '-' ? 'stdin' : printable(path);
  const chunks: Buffer[] = [];
  let bytes = 0;
  try {
    for await (const chunk of path === '-'
      ? process.stdin
      : createReadStream(path, { highWaterMark: CHUNK_BYTES })) {
      bytes += chunk.length;
      enforceLimit('body', bytes, name);
      chunks.push(chunk);
    }
  } catch (error) {
    throw failure('read', name, error);
  }
  if (bytes === 0) throw new Error(`${name} is empty. Give a file that holds a table.`);
  const { address } = await lease.allocate(bytes);
  const target = kernel.bytes(address, bytes);
  let copied = 0;
  for (const chunk of chunks) {
    copyBytes(chunk, target, copied);
    copied += chunk.length;
  }
  return { address, bytes };
}

export async function readFile(path: string, endpoint: Endpoint, query: Query, work: Work): Promise<Intake> {
  return intakeFor(endpoint)(query, await readInput(path, work), formatOfPath(path), work);
}
