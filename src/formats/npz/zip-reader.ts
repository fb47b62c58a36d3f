import type { Entry, ZipFile } from 'yauzl';
import { Problem, quote } from '../../grid/problem.ts';
import { Chunks } from '../arrays/chunks.ts';
import { damaged } from '../damage.ts';
import { crc32 } from './crc.ts';
import type { NpyFile } from './npy.ts';

const MAX_ENTRIES = 2 ** 16;

/** How refusals speak of an archive and its entries. */
export interface Wording {
  file: string;
  entry: string;
  remedy: string;
}

const NPZ: Wording = {
  file: 'The npz file',
  entry: 'array',
  remedy: 'Save it with numpy.savez or numpy.savez_compressed.',
};

function unreadable(subject: string, entry: Entry, { remedy }: Wording): Problem {
  const fault = entry.isEncrypted() ? 'is encrypted' : 'is packed by a method other than deflate';
  return new Problem('malformed', `${subject} ${fault}. ${remedy}`);
}

function memberOf(
  name: string,
  entry: Entry,
  packed: Buffer,
  isTwice: () => boolean,
  wording: Wording,
): NpyFile {
  const subject = `The ${wording.entry} ${quote(name)}`;
  const refusal = (fault: string) => damaged(subject, fault);
  return {
    name,
    subject,
    bytes: entry.uncompressedSize,
    async use(read, chunkBytes) {
      if (isTwice())
        throw new Problem(
          'ambiguous',
          `${wording.file} has two ${wording.entry}s named ${quote(name)}. Save it with one.`,
        );
      if (!entry.canDecodeFileData()) throw unreadable(subject, entry, wording);
      let crc = 0;
      return new Chunks(packed, entry.isCompressed() ? 'deflate' : undefined, refusal, chunkBytes).use(
        (chunks) =>
          read({
            async fill(target) {
              await chunks.fill(target);
              if (target.length > 0) crc = crc32(target, crc);
              return target;
            },
            async expectEnd() {
              await chunks.expectEnd();
              if (crc !== entry.crc32) throw refusal('its checksum is wrong');
            },
          }),
      );
    },
  };
}

/** The archive's arrays by name, in its order. Nothing is inflated yet. */
export async function openZip(body: Buffer, wording = NPZ): Promise<Map<string, NpyFile>> {
  if (body.toString('latin1', 0, 2) !== 'PK') {
    const detail =
      'The body is not a zip archive, as an npz file is. Send what numpy.savez("grid.npz", x=x, y=y, z=z) writes.';
    throw new Problem('malformed', detail);
  }
  const { default: yauzl } = await import('yauzl');
  try {
    // Names stay raw, since yauzl refuses those that would be unsafe as paths.
    return await readDirectory(await yauzl.fromBufferPromise(body, { decodeStrings: false }), body, wording);
  } catch (cause) {
    throw cause instanceof Problem ? cause : damaged(wording.file, 'its directory cannot be read', cause);
  }
}

async function readDirectory(zip: ZipFile, body: Buffer, wording: Wording): Promise<Map<string, NpyFile>> {
  if (zip.entryCount > MAX_ENTRIES) {
    const detail = `${wording.file} has ${zip.entryCount} entries, past the limit of ${MAX_ENTRIES}. Save only what is needed.`;
    throw new Problem('too-large', detail);
  }
  const { default: yauzl } = await import('yauzl');
  const members = new Map<string, NpyFile>();
  const repeated = new Set<string>();
  for await (const entry of zip.eachEntry()) {
    const { generalPurposeBitFlag, fileNameRaw, extraFields, compressedSize } = entry;
    const name = yauzl
      .getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, true)
      .replace(/\.npy$/, '');
    if (members.has(name)) repeated.add(name);
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    const packed = body.subarray(fileDataStart, fileDataStart + compressedSize);
    members.set(
      name,
      memberOf(name, entry, packed, () => repeated.has(name), wording),
    );
  }
  return members;
}
