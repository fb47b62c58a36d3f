// The user's grid, as the body of a request. Only the service reads its numbers.

export const JSON_TYPE = 'application/json';
export const CSV_TYPE = 'text/csv';
export const NPZ_TYPE = 'application/x-npz';

/** A JSON file's options move to the page's controls: in both body and query, they could not be switched. */
const GRID_OPTIONS = ['algorithm', 'boundary', 'boundaryX', 'boundaryY', 'periodX', 'periodY', 'layout'];
/** What a JSON file asks about its grid. The page asks its own questions. */
const QUESTIONS = ['outputs', 'outside', 'table', 'points', 'gridX', 'gridY', 'regions'];

export interface Source {
  name: string;
  type: string;
  body: string | Blob;
  /** Whether `name` is a file on the user's disk. */
  isFile: boolean;
  /** The options that were taken out of the body. */
  options: Record<string, string>;
  /** Whether questions were taken out of it too. */
  hadQuestions: boolean;
}

function parseObject(text: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(text) };
  } catch {
    // Sent as it is, the text gets a better message from the service.
    return {};
  }
}

function splitJson(text: string): Partial<Source> {
  const entries = Object.entries(parseObject(text));
  const isOption = ([key, value]: [string, unknown]) =>
    GRID_OPTIONS.includes(key) && typeof value === (key.startsWith('period') ? 'number' : 'string');
  const isQuestion = ([key]: [string, unknown]) => QUESTIONS.includes(key);
  const grid = entries.filter((entry) => !isOption(entry) && !isQuestion(entry));
  if (grid.length === entries.length) return {};
  return {
    body: JSON.stringify(Object.fromEntries(grid)),
    options: Object.fromEntries(entries.filter(isOption).map(([key, value]) => [key, String(value)])),
    hadQuestions: entries.some(isQuestion),
  };
}

const looksLikeJson = (text: string) => /^\s*\{/.test(text);

export function textSource(name: string, text: string): Source {
  const source = { name, type: CSV_TYPE, body: text, isFile: false, options: {}, hadQuestions: false };
  return looksLikeJson(text) ? { ...source, type: JSON_TYPE, ...splitJson(text) } : source;
}

function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

export async function fileSource(file: File): Promise<Source> {
  // A copy, since a browser refuses to read a file again once it has changed on disk.
  const bytes = new Uint8Array(await file.arrayBuffer());
  const source = { ...textSource(file.name, ''), body: new Blob([bytes]), isFile: true };
  if (/\.np[yz]$/i.test(file.name)) return { ...source, type: NPZ_TYPE };
  const isJson = /\.json$/i.test(file.name) || looksLikeJson(decode(bytes.subarray(0, 256)));
  return isJson ? { ...source, type: JSON_TYPE, ...splitJson(decode(bytes)) } : source;
}
