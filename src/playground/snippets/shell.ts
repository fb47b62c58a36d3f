// A call as a command for a POSIX shell. Both write the file that a download gives.
import { FORMATS, queryOf, urlOf } from '../data/call.ts';
import { inlineTextOf, outputNameOf, type Snippet } from './snippet.ts';

const NEXT_LINE = ' \\\n  ';

const quote = (text: string) => (/^[\w.,:/@+-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`);

function hereDocument(text: string): string {
  let end = 'END';
  while (text.includes(end)) end += '_';
  return `<<'${end}'\n${text}${text.endsWith('\n') ? '' : '\n'}${end}`;
}

export const curl: Snippet = (call, { page, needsKey }) => {
  const text = inlineTextOf(call);
  const data = text === undefined ? quote(`@./${call.source.name}`) : `@- ${hereDocument(text)}`;
  return [
    `curl --fail-with-body ${quote(urlOf(call, page))}`,
    `-H 'Accept: ${FORMATS[call.format].type}'`,
    ...(needsKey ? ['-H "Authorization: Bearer $SPLINED_KEY"'] : []),
    `-o ${quote(`./${outputNameOf(call)}`)} --data-binary ${data}`,
  ].join(NEXT_LINE);
};

function flagOf([key, value]: [string, string]): string {
  const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  if (key === 'table') return flag;
  // After a space, a name that starts with a dash would be taken for the next flag.
  return `${flag}${value.startsWith('-') ? '=' : ' '}${quote(value)}`;
}

export const commandLine: Snippet = (call) => {
  const text = inlineTextOf(call);
  return [
    `splined ${call.operation} ${text === undefined ? quote(`./${call.source.name}`) : '-'}`,
    Object.entries(queryOf(call)).map(flagOf).join(' '),
    `-o ${quote(`./${outputNameOf(call)}`)}${text === undefined ? '' : ` ${hereDocument(text)}`}`,
  ].join(NEXT_LINE);
};
