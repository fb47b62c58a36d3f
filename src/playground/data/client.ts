import { type Call, urlOf } from './call.ts';

/** The service's answer to a call that it did not carry out. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, detail: string) {
    super(detail);
    this.status = status;
  }
}

/** Lives as long as the page, and is written nowhere. */
let key = '';

export function setKey(given: string): void {
  key = given;
}

export const hasKey = () => key !== '';

async function refusalOf(response: Response): Promise<Refusal> {
  // A proxy in between may answer with a page of its own.
  const problem: { detail?: string } | null = await response.json().catch(() => null);
  const { status, statusText } = response;
  return new Refusal(status, problem?.detail ?? `The server answered ${status} ${statusText}`);
}

export async function send(call: Call, signal?: AbortSignal): Promise<Response> {
  const headers = new Headers({ 'content-type': call.source.type, accept: call.accept });
  if (hasKey()) headers.set('authorization', `Bearer ${key}`);
  const request = { method: 'POST', headers, body: call.source.body, signal };
  const response = await fetch(urlOf(call, location.href), request).catch((cause: unknown) => {
    throw new Error('The service did not answer. Check that it is running, and try again.', { cause });
  });
  if (!response.ok) throw await refusalOf(response);
  return response;
}
