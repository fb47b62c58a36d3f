// From a body to the file in it, and that file's format.
import type { Reading } from '../formats/format.ts';
import type { FormatName } from '../formats/index.ts';
import { looksLikeDoubles } from '../formats/signatures.ts';
import type { Wrapping } from '../formats/unwrap.ts';
import { Problem } from '../grid/problem.ts';
import type { Block } from '../kernel/block.ts';
import type { Work } from '../pool/work.ts';
import { recognise } from './recognise.ts';

export interface Body extends Block {
  /** If it is a multipart form: its Content-Type, which names the boundary. */
  formType?: string;
}

/** In nanoseconds. A small gzip file may swell a thousandfold, so it never counts as quick. */
const BASE_COST = 200e3;
const BYTE_COST = 10;

/** With the flags and the system, since three bytes are too few to tell gzip from bare doubles. */
const GZIP_START = /^1f8b08[01].{9}0[024]([01].|ff)/;

function unwrap(wrapping: Wrapping, body: Block, work: Work): Promise<Block> {
  return work.inRoom((room) =>
    work.perform('unwrap', { wrapping, body, room }, BASE_COST + BYTE_COST * body.bytes),
  );
}

export async function openFile(
  body: Body,
  stated: FormatName | undefined,
  { nx, inputs }: Reading,
  work: Work,
): Promise<{ file: Block; format: FormatName }> {
  const view = ({ address, bytes }: Block) => work.kernel.bytes(address, bytes);
  const { formType } = body;
  let file = formType ? await unwrap({ kind: 'form', type: formType }, body, work) : body;
  const expected = stated ?? (nx === undefined && !inputs ? undefined : 'float64');
  // The low bytes of a double may spell any signature.
  if (expected === 'float64' && looksLikeDoubles(view(file))) return { file, format: expected };
  if (GZIP_START.test(view(file).toString('hex', 0, 10))) file = await unwrap({ kind: 'gzip' }, file, work);
  if (file.bytes === 0 && body.bytes > 0)
    throw new Problem('missing', 'The file is empty. Send one that holds a grid.');
  if (file.bytes === 0 || (expected === 'float64' && nx !== undefined))
    return { file, format: expected ?? 'json' };
  return { file, format: recognise(view(file), expected) };
}
