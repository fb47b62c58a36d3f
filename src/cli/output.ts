// Where an answer goes: to stdout, or to a file that appears whole or not at all.
import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { open, realpath, rename, stat } from 'node:fs/promises';
import { constants } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { failure } from './file-errors.ts';

type Pieces = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

async function toStdout(pieces: Pieces): Promise<void> {
  // The write's callback hears of it.
  process.stdout.on('error', () => {});
  for await (const piece of pieces) {
    await new Promise<void>((resolve, reject) =>
      process.stdout.write(piece, (error) => (error ? reject(error) : resolve())),
    );
  }
}

async function fill(path: string, flags: 'w' | 'wx', pieces: Pieces, mode?: number): Promise<void> {
  const file = await open(path, flags, mode);
  try {
    if (mode !== undefined) await file.chmod(mode);
    for await (const piece of pieces) await file.writeFile(piece);
    if (flags === 'wx') await file.datasync();
  } finally {
    await file.close();
  }
}

async function toFile(path: string, pieces: Pieces): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  // A device or a pipe cannot be replaced.
  if (old && !old.isFile()) return fill(path, 'w', pieces);
  const target = old ? await realpath(path) : path;
  const draft = join(dirname(target), `.${basename(target).slice(0, 100)}.${randomBytes(4).toString('hex')}`);
  const discard = () => rmSync(draft, { force: true });
  const stop = (signal: (typeof SIGNALS)[number]) => {
    discard();
    process.exit(128 + constants.signals[signal]);
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    await fill(draft, 'wx', pieces, old && old.mode & 0o777);
    await rename(draft, target);
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
    discard();
  }
}

/** A reader that has seen enough, as `head` does, is no failure. */
export async function writeOut(path: string | undefined, pieces: Pieces): Promise<void> {
  try {
    await (path === undefined ? toStdout(pieces) : toFile(path, pieces));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE')
      throw failure('write', path ?? 'the answer', error);
  }
}
