// A call as a command for a POSIX shell.
import { type Call, urlOf } from './call.ts';

const quote = (text: string) => `'${text.replaceAll("'", `'\\''`)}'`;

/** Whether the file on disk, with whatever options it holds, makes the same call as the body that the page sends. */
function canNameFile({ source, options }: Call): boolean {
  const agrees = Object.entries(source.options).every(([key, value]) => options.get(key) === value);
  return source.isFile && agrees && !source.hadQuestions;
}

function hereDocument(text: string): string {
  let end = 'END';
  while (text.includes(end)) end += '_';
  return `@- <<'${end}'\n${text}${text.endsWith('\n') ? '' : '\n'}${end}`;
}

export function curlOf(call: Call, page: string, output: string, needsKey: boolean): string {
  const { name, type, body } = call.source;
  const data = typeof body !== 'string' || canNameFile(call) ? quote(`@./${name}`) : hereDocument(body);
  return [
    `curl --fail-with-body ${quote(urlOf(call, page))}`,
    `-H 'Content-Type: ${type}' -H 'Accept: ${call.accept}'`,
    ...(needsKey ? ['-H "Authorization: Bearer $SPLINED_KEY"'] : []),
    `-o ${quote(output)} --data-binary ${data}`,
  ].join(' \\\n  ');
}
