// Every call sends the file, so that nothing is stored, and an answer keeps what the file alone knows.
import type { Choice } from '../../grid/problem.ts';
import { type Call, FORMATS, urlOf } from './call.ts';

/** The service takes 128 kB of query and headers. */
const MOST_URL_CHARACTERS = 120_000;
const TOO_LONG =
  'These are too many numbers for one call from this page. Ask for fewer at a time, or use the command line, whose --points-file takes millions.';

interface ProblemDocument {
  detail?: string;
  pointer?: string;
  choices?: Choice[];
}

/** The answer to a call that was not carried out. The status is 0 if none came. */
export class Refusal extends Error {
  readonly status: number;
  /** The key that is at fault. */
  readonly key: string | undefined;
  readonly choices: Choice[];

  constructor(status: number, { detail, pointer, choices = [] }: ProblemDocument) {
    super(detail ?? (status === 414 ? TOO_LONG : `The server answered with the status ${status}.`));
    this.status = status;
    this.key = pointer?.split('/')[1];
    this.choices = choices;
  }
}

/** Lives as long as the page, and is written nowhere. */
let key = '';

export function setKey(given: string): void {
  key = given;
}

export const hasKey = () => key !== '';

async function post(call: Call, signal: AbortSignal | undefined, type?: string): Promise<Response> {
  const url = urlOf(call, location.href);
  if (url.length > MOST_URL_CHARACTERS) throw new Refusal(414, {});
  const headers = new Headers({ accept: FORMATS[call.format].type });
  if (type) headers.set('content-type', type);
  if (hasKey()) headers.set('authorization', `Bearer ${key}`);
  return fetch(url, { method: 'POST', headers, body: call.source.body, signal }).catch(() => {
    throw new Refusal(0, { detail: 'The service did not answer. Check that it is running.' });
  });
}

export async function send(call: Call, signal?: AbortSignal): Promise<Response> {
  const { body, isFile } = call.source;
  if ((typeof body === 'string' ? body.trim().length : body.size) === 0)
    throw new Error(isFile ? 'The file is empty. Choose one that holds a table.' : 'The cells are empty.');
  let response = await post(call, signal);
  // Behind a proxy that rewrites Host, the page looks foreign, and must state a type. The content still decides.
  if (response.status === 403) response = await post(call, signal, FORMATS.csv.type);
  if (response.ok) return response;
  // A proxy may answer with a page of its own.
  throw new Refusal(response.status, (await response.json().catch(() => null)) ?? {});
}
