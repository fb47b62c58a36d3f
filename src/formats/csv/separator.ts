import { Problem } from '../../grid/problem.ts';
import { SEPARATORS, type Separator } from './cells.ts';
import { nameOf, rowsOf } from './rows.ts';
import { piecesOf, type Text } from './text.ts';

const SAMPLE_BYTES = 2 ** 17;
const SAMPLE_ROWS = 200;
/** Whatever splits at tabs splits at spaces too, where empty cells are lost. */
const TAB_ADVANTAGE = 1.25;

/** The separator that a `sep=;` line declares, else the one that splits the first rows most cleanly. */
export function detectSeparator(text: Text, columnNames: string[]): Separator {
  const sample = { ...text, bytes: text.bytes.subarray(0, SAMPLE_BYTES) };
  const start = [...piecesOf(sample)].join('');
  const present = (Object.keys(SEPARATORS) as Separator[]).filter((name) => start.includes(SEPARATORS[name]));
  const declaration = /^"?sep=(.)/i.exec(start)?.[1];
  const declared = present.find((name) => SEPARATORS[name] === declaration);
  if (declared) return declared;

  const [best, second] = present
    .map((separator) => ({ separator, score: score(sample, separator, columnNames) }))
    .sort((a, b) => b.score - a.score);
  if (!best?.score) return 'comma';
  if (second?.score !== best.score) return best.separator;
  const detail = `The rows split into numbers both at each ${best.separator} and at each ${second.separator}. Say which is meant, as in ?separator=${second.separator}.`;
  throw new Problem('ambiguous', detail);
}

/** Each row with two numbers or column names adds the share of its cells that are such. */
function score(sample: Text, separator: Separator, columnNames: string[]): number {
  let sum = 0;
  let rows = 0;
  try {
    for (const row of rowsOf({ ...sample, separator })) {
      const known = row.numbers + row.words.filter(({ text }) => columnNames.includes(nameOf(text))).length;
      if (row.isComment || known < 2) continue;
      sum += known / row.filled;
      if (++rows === SAMPLE_ROWS) break;
    }
  } catch (error) {
    // The wrong separator, or the sample's end, may break a quote. A true fault is met again later.
    if (!(error instanceof Problem)) throw error;
  }
  return separator === 'tab' ? TAB_ADVANTAGE * sum : sum;
}
