import { Problem } from '../../grid/problem.ts';
import { nameOf, rowAt, wordsOf } from '../cells/rows.ts';
import { SEPARATORS, type Separator, type Sheet } from '../cells/sheet.ts';
import { splitAffix } from '../cells/units.ts';
import type { Room } from '../room.ts';
import { splitText } from './split.ts';

const NAMES = Object.keys(SEPARATORS) as Separator[];
const SAMPLE_BYTES = 2 ** 17;
const SAMPLE_ROWS = 200;
/** Whatever splits at tabs splits at spaces too, where empty cells are lost. */
const TAB_ADVANTAGE = 1.25;
/** `10 Nm` is a number with its unit, but a number that stands alone tells more. */
const UNIT_WEIGHT = 0.9;

/** The separator that a `sep=;` line declares, else the one that splits the first rows most cleanly. */
export async function detectSeparator(text: Buffer, columnNames: string[], room: Room): Promise<Separator> {
  const declaration = /^"?sep=(.)/i.exec(text.toString('latin1', 0, 8))?.[1];
  const declared = NAMES.find((name) => SEPARATORS[name] === declaration);
  if (declared) return declared;
  // If titles or comments fill the start, the numbers are at the end.
  const tail = text.subarray(text.indexOf('\n', Math.max(text.length - SAMPLE_BYTES, 0)) + 1);
  const samples = (text.length > SAMPLE_BYTES ? [text, tail] : [text]).map((bytes) =>
    bytes.subarray(0, SAMPLE_BYTES),
  );
  const present = NAMES.filter((name) => samples.some((sample) => sample.includes(SEPARATORS[name])));
  if (present.length < 2) return present[0] ?? 'comma';
  for (const sample of samples) {
    const scores: { separator: Separator; score: number }[] = [];
    for (const separator of present)
      scores.push({ separator, score: await score(sample, separator, columnNames, room) });
    const [best, second] = scores.sort((a, b) => b.score - a.score);
    if (!best?.score) continue;
    if (second?.score !== best.score) return best.separator;
    const detail = `The rows split into numbers both at each ${best.separator} and at each ${second.separator}. Say which is meant: ?separator=${best.separator} or ?separator=${second.separator}.`;
    throw new Problem('ambiguous', detail);
  }
  return 'comma';
}

async function score(
  sample: Buffer,
  separator: Separator,
  columnNames: string[],
  room: Room,
): Promise<number> {
  const { borrowed } = room;
  const sheet = await splitText(sample, separator, room, { isSample: true });
  const sum = cleanRows(sheet, columnNames);
  room.borrowed = borrowed;
  return separator === 'tab' ? TAB_ADVANTAGE * sum : sum;
}

/** What holds a separator, or a second number after a space, is more likely several cells. */
function hasUnit(text: string): boolean {
  const affix = /[,;|\t]\D|[;|\t]/.test(text) ? undefined : splitAffix(text);
  return affix !== undefined && !/\s[-\d]/.test(affix.unit);
}

/** Each row with two numbers or column names adds the share of its cells that are such. */
function cleanRows(sheet: Sheet, columnNames: string[]): number {
  let sum = 0;
  for (let index = 0, rows = 0; index < sheet.rowCount && rows < SAMPLE_ROWS; index++) {
    const row = rowAt(sheet, index);
    if (row.isComment || row.filled < 2) continue;
    const words = wordsOf(sheet, row).map(({ text }) => text);
    const plain = row.numbers + words.filter((text) => columnNames.includes(nameOf(text))).length;
    const withUnits = words.filter(hasUnit).length;
    if (plain + withUnits < 2) continue;
    sum += (plain + UNIT_WEIGHT * withUnits) / row.filled;
    rows++;
  }
  return sum;
}
