// What the first and last bytes of a file tell of its kind.

const START_BYTES = 1024;
const DIRECTORY_BYTES = 2 ** 16;

/** The first bytes as Latin-1, a character each. */
export function startOf(body: Buffer): string {
  return body.toString('latin1', 0, START_BYTES);
}

/** Whether the body is a zip archive with `text` in the name of an entry: its first, or one of its last. */
export function zipMentions(body: Buffer, text: string): boolean {
  const start = startOf(body);
  if (!start.startsWith('PK\x03\x04') || body.length < 30) return false;
  const firstName = start.slice(30, 30 + body.readUInt16LE(26));
  const end = body.subarray(-DIRECTORY_BYTES);
  const directoryAt = end.indexOf('PK\x01\x02', 0, 'latin1');
  return firstName.includes(text) || (directoryAt >= 0 && end.includes(text, directoryAt, 'latin1'));
}

/** The start of a text without its byte-order mark and the zeros of UTF-16 or UTF-32. Undefined if it is no text. */
export function textIn(start: string): string | undefined {
  if (/^(\xff\xfe|\0*\xfe\xff)/.test(start)) return start.replaceAll('\0', '').slice(2);
  const isWide = /^(\0*[\t-~]\0+){2}/.test(start);
  const text = isWide ? start.replaceAll('\0', '') : start.replace(/^\xef\xbb\xbf/, '');
  // Tabs, line ends, page breaks, an escape and the end mark of DOS may stand in a text.
  const isControl = (character: string) => character < ' ' && !'\t\n\v\f\r\x1a\x1b'.includes(character);
  return [...text].some(isControl) ? undefined : text;
}

/** Whether the first numbers are of an everyday size as doubles. No format's signature and header are. */
export function looksLikeDoubles(body: Buffer): boolean {
  if (body.length % 8 !== 0) return false;
  for (let at = 0; at < Math.min(body.length, START_BYTES); at += 8) {
    const size = Math.abs(body.readDoubleLE(at));
    if (size > 0 && (size < 1e-22 || size > 1e22)) return false;
  }
  return true;
}
