// A peer is a process, started as `PROGRAM work method input answer`.
// The input file is Float64: the lengths of x, y, z, points, gridX and gridY, then those arrays.
// It does the work once, writes the answer file (dx, dy and dxy, or the values) and prints a line.
// Then for each number that it reads, it does the work so many times and prints the milliseconds.
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { PlainGrid } from '../../test/reference/derivatives.ts';
import { bytesOf } from '../../test/support/cubic.ts';
import { type Answer, answerFrom } from '../common/agree.ts';
import { PYTHON_ENVIRONMENT } from '../common/python.ts';
import type { Contestant } from '../common/race.ts';
import type { Program, Work } from './libraries.ts';

export type Input = PlainGrid & Partial<Record<'points' | 'gridX' | 'gridY', Float64Array>>;

export interface Peer extends Contestant {
  stop(): void;
}

function inputFile(input: Input): Buffer {
  const names = ['x', 'y', 'z', 'points', 'gridX', 'gridY'] as const;
  const arrays = names.map((name) => input[name] ?? new Float64Array());
  return bytesOf(Float64Array.from(arrays.map(({ length }) => length)), ...arrays);
}

export async function startPeer(
  library: Program,
  work: Work,
  method: string,
  input: Input,
): Promise<{ peer: Peer; answer: Answer }> {
  const name = `${library.name} ${method}`;
  const folder = mkdtempSync(join(tmpdir(), 'splined-bench-'));
  const [inputPath, answerPath] = [join(folder, 'input'), join(folder, 'answer')];
  try {
    writeFileSync(inputPath, inputFile(input));
    const [program, ...args] = library.command;
    const child = spawn(program, [...args, work, method, inputPath, answerPath], {
      stdio: ['pipe', 'pipe', 'inherit'],
      env: { ...process.env, ...PYTHON_ENVIRONMENT },
    });
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    const nextLine = async () => {
      const { done, value } = await lines.next();
      if (done) throw new Error(`${name} ended early.`);
      return value;
    };
    await nextLine();
    const run = async (repeats: number) => {
      child.stdin.write(`${repeats}\n`);
      return Number(await nextLine());
    };
    return {
      peer: { name, run, stop: () => child.stdin.end() },
      answer: answerFrom(readFileSync(answerPath), work === 'solve' ? 3 : 1),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
