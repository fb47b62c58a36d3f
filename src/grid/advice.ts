// A message gives its advice as a query, such as ?holes=skip. The other doors spell that in their own way.

export type Setting = [key: string, value: string];

/** A user's text, which `quote` has marked and which stays as it is. */
const QUOTED = /("(?:[^"\\]|\\.)*")/;
const ADVICE = /\?([a-z]\w*=\S*)/gi;
const PUNCTUATION = /[.,;:]*$/;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Changes only the message's own words. */
function reworded(detail: string, change: (words: string) => string): string {
  return detail
    .split(QUOTED)
    .map((part, k) => (k % 2 === 0 ? change(part) : part))
    .join('');
}

/** `changeRest` rewords what stands between the pieces of advice. */
export function respelled(
  detail: string,
  spell: (settings: Setting[]) => string,
  changeRest = (words: string) => words,
): string {
  const respell = (text: string) => {
    const query = text.replace(PUNCTUATION, '');
    const settings = query.split('&').map((pair): Setting => {
      const [key = '', ...value] = pair.split('=');
      return [key, decoded(value.join('='))];
    });
    return spell(settings) + text.slice(query.length);
  };
  return reworded(detail.replace(/ With curl,.*?\.(?= [A-Z]|$)/, ''), (words) =>
    words
      .split(ADVICE)
      .map((part, k) => (k % 2 === 0 ? changeRest(part) : respell(part)))
      .join(''),
  );
}
