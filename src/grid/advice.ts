// A message gives its advice as a query, such as ?holes=skip. The other doors spell that in their own way.

export type Setting = [key: string, value: string];

/** In place of a number that only the user knows. */
export const BLANK = '…';

/** A user's text, which `quote` has marked and which stays as it is. */
const QUOTED = /("(?:[^"\\]|\\.)*")/;
const ADVICE = /\?([a-z]\w*=\S*)/gi;
const PUNCTUATION = /[.,;:]*$/;

/** What only a sender of requests can use, and what stands for it where there is a file and no service. */
const WITHOUT_HTTP: [RegExp, string][] = [
  [
    / With curl,.*?\.(?= [A-Z]|$)| Options belong in the query\.|, or raise SPLINED_\w+| in the query(?=:)/g,
    '',
  ],
  [/, and send all of it.*/, '.'],
  [/(Send|Check that) all of it.*/, 'Check that the file is whole.'],
  [/Send the request/, 'Try'],
  [/in the query/g, 'among the options'],
  [/its type says/, 'its name says'],
  [/text\/csv/, 'CSV'],
  [/\bbody\b/g, 'file'],
  [/\brequest\b/g, 'call'],
  [/\bSend\b/g, 'Give'],
  [/\bsend\b/g, 'give'],
];

function withoutHttp(words: string): string {
  return WITHOUT_HTTP.reduce((text, [phrase, other]) => text.replace(phrase, other), words);
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function settingsOf(query: string): Setting[] {
  return query.split('&').map((pair) => {
    const [key = '', ...value] = pair.split('=');
    return [key, decoded(value.join('='))];
  });
}

/** The message in pieces: text, and what `spell` makes of each piece of advice. `changeRest` rewords its own words. */
export function inPieces<Spelled>(
  detail: string,
  spell: (settings: Setting[]) => Spelled,
  changeRest = (words: string) => words,
): (string | Spelled)[] {
  const respell = (text: string) => {
    const query = text.replace(PUNCTUATION, '');
    return [spell(settingsOf(query)), text.slice(query.length)];
  };
  const reword = (words: string) =>
    words.split(ADVICE).flatMap((part, k) => (k % 2 === 0 ? [changeRest(withoutHttp(part))] : respell(part)));
  return detail.split(QUOTED).flatMap((part, k) => (k % 2 === 0 ? reword(part) : [part]));
}

export function respelled(
  detail: string,
  spell: (settings: Setting[]) => string,
  changeRest?: (words: string) => string,
): string {
  return inPieces(detail, spell, changeRest).join('');
}
