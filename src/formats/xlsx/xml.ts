// Walks a part of a workbook as it is inflated. Only XML's own five entities are known, and nothing is fetched.
import { decode, Parser } from 'saxen';
import { Problem } from '../../grid/problem.ts';
import { damaged } from '../damage.ts';
import type { NpyFile as Part } from '../npz/npy.ts';
import type { Room } from '../room.ts';

export type { Part };
export type Attributes = Record<string, string | undefined>;

/** Elements go by their names without a namespace's prefix. */
export interface Visitor {
  open?(name: string, attributes: () => Attributes): void;
  /** `text` is what stood after the last tag. */
  close?(name: string, text: string): void;
}

const CHUNK_BYTES = 2 ** 16;
const MAX_DEPTH = 64;
/** The parser holds back what it cannot finish, and looks through it again with each chunk. */
const MAX_BYTES_BETWEEN_TAGS = 2 ** 21;

const local = (name: string) => name.slice(name.indexOf(':') + 1);

export function attribute(attributes: Attributes, name: string): string {
  const key = name in attributes ? name : Object.keys(attributes).find((each) => local(each) === name);
  return decode(attributes[key ?? name] ?? '');
}

/** Refuses a part by the size that it declares, to which it is then held. */
export function checkSize({ subject, bytes }: Part, most: number): void {
  if (bytes <= most) return;
  const detail = `${subject} inflates to ${bytes} bytes, past the limit of ${most}. Save the sheet with the grid as CSV.`;
  throw new Problem('too-large', detail);
}

export async function walk(part: Part, { open, close }: Visitor, room: Room): Promise<void> {
  const refuse = (fault: string) => {
    throw damaged(part.subject, fault);
  };
  let [text, depth, sinceTag] = ['', 0, 0];
  const parser = new Parser()
    .on('openTag', (name, attributes) => {
      if (++depth > MAX_DEPTH) refuse('its elements are nested too deeply');
      text = '';
      sinceTag = 0;
      open?.(local(name), attributes);
    })
    .on('closeTag', (name) => {
      depth--;
      close?.(local(name), text);
      text = '';
    })
    .on('text', (found) => {
      text += decode(found);
    })
    .on('cdata', (found) => {
      text += found;
    })
    .on('attention', () => refuse('it declares a document type or entities, as no workbook does'))
    .on('error', () => refuse('it is not well-formed XML'));

  await part.use(async (source) => {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    const decoder = new TextDecoder();
    for (let left = part.bytes; left > 0; left -= CHUNK_BYTES) {
      const chunk = await source.fill(buffer.subarray(0, left));
      sinceTag += chunk.length;
      if (sinceTag > MAX_BYTES_BETWEEN_TAGS) refuse('it has megabytes between two tags');
      parser.write(decoder.decode(chunk, { stream: true }));
      await room.giveWay();
    }
    parser.end();
    await source.expectEnd();
  });
}
