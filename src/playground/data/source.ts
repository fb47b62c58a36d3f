// The user's grid, as the body of a request. Only the service reads its numbers.
import { type Options, withChanges } from './options.ts';

/** A JSON file's options move to the page's controls: in both body and query, they could not be switched. */
const WORD_OPTION = /^(algorithm|boundary[XY]?|layout|holes|method|scale[XYZ]|smooth[XY]?)$/;
const NUMBER_OPTION = /^(period[XY]|nodata|smooth[XY]?)$/;
const EDGE_OPTION = /^edgeD[xy]$/;
/** What a JSON file asks about its grid. The page asks its own questions. */
const QUESTION = /^(outputs|outside|table|digits|strict|unknown|root|regions|points[XYZ]?|grid[XYZ])$/;
/** A stored surface's file starts with its options, uncompressed. */
const STORED_OPTIONS = /^PK.*?meta\.npy.*?"options":(\{[^{}]*\})/s;

export interface Source {
  name: string;
  body: string | Blob;
  /** Whether `name` is a file on the user's disk. */
  isFile: boolean;
  /** The options that it came with. */
  options: Options;
  /** Whether questions were taken out of the body. */
  hadQuestions: boolean;
}

type Entry = [key: string, value: unknown];

function entriesOf(json: string): Entry[] {
  try {
    return Object.entries(JSON.parse(json));
  } catch {
    // Sent as it is, the text gets a better message from the service.
    return [];
  }
}

function isOption([key, value]: Entry): boolean {
  // A slope for each node is data, and too long for a field.
  if (Array.isArray(value))
    return (
      EDGE_OPTION.test(key) &&
      value.length === 2 &&
      value.every((end) => end === null || typeof end === 'number')
    );
  return typeof value === 'number'
    ? NUMBER_OPTION.test(key)
    : typeof value === 'string' && WORD_OPTION.test(key);
}

const isQuestion = ([key]: Entry) => QUESTION.test(key);
const looksLikeJson = (text: string) => /^\s*\{/.test(text);

function optionsIn(entries: Entry[]): Options {
  const given = entries.filter(isOption).map(([key, value]) => [key, [value].flat().map(String).join()]);
  return withChanges({}, Object.fromEntries(given));
}

function splitJson(text: string): Partial<Source> {
  const entries = entriesOf(text);
  const grid = entries.filter((entry) => !isOption(entry) && !isQuestion(entry));
  // Without z it is another program's table, whose columns may have any names.
  if (grid.length === entries.length || !grid.some(([key]) => key === 'z')) return {};
  return {
    body: JSON.stringify(Object.fromEntries(grid)),
    options: optionsIn(entries),
    hadQuestions: entries.some(isQuestion),
  };
}

export function textSource(name: string, text: string, options: Options = {}): Source {
  const source = { name, body: text, isFile: false, options, hadQuestions: false };
  return looksLikeJson(text) ? { ...source, ...splitJson(text) } : source;
}

function decode(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

export async function fileSource(file: File): Promise<Source> {
  // A copy, since a browser refuses to read a file again once it has changed on disk.
  const bytes = new Uint8Array(await file.arrayBuffer());
  const start = decode(bytes.subarray(0, 2048));
  const options = optionsIn(entriesOf(STORED_OPTIONS.exec(start)?.[1] ?? ''));
  const source = { name: file.name, body: new Blob([bytes]), isFile: true, options, hadQuestions: false };
  return looksLikeJson(start) ? { ...source, ...splitJson(decode(bytes)) } : source;
}
