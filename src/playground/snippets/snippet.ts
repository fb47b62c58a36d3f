// What the snippets of all languages have in common.
import type { Call } from '../data/call.ts';

export type Snippet = (call: Call, service: { page: string; needsKey: boolean }) => string;

/** The grid's text, unless the file on disk, with whatever options it holds, makes the same call. */
export function inlineTextOf({ source, options }: Call): string | undefined {
  const agrees = Object.entries(source.options).every(([key, value]) => options[key] === value);
  const canNameFile = source.isFile && agrees && !source.hadQuestions;
  return typeof source.body === 'string' && !canNameFile ? source.body : undefined;
}

/** Named after the source, so that a command can never write over it. */
export function outputNameOf({ source, operation, format }: Call): string {
  return `${source.isFile ? source.name.replace(/\.\w+$/, '') : 'splined'}-${operation}.${format}`;
}

/** A string or a list, in JavaScript and in Python alike. */
export const literal = (value: unknown) => JSON.stringify(value);
