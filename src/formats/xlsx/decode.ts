import type { Fields } from '../../grid/fields.ts';
import { Problem, quote } from '../../grid/problem.ts';
import { choice, listed, spelled } from '../advice.ts';
import { readSheet } from '../cells/find.ts';
import { headOf } from '../cells/head.ts';
import type { Sheet } from '../cells/sheet.ts';
import type { Reading } from '../format.ts';
import type { Room } from '../room.ts';
import { openWorkbook, type Workbook } from './workbook.ts';
import { readWorksheet } from './worksheet.ts';

const MOST_OFFERED = 8;
/** Without a name, this many sheets and this much XML are looked through. */
const SEARCHED = { sheets: 256, bytes: 2 ** 29 };

type Entry = Workbook['sheets'][number];

export async function decode(body: Buffer, reading: Reading, room: Room): Promise<Fields> {
  const book = await openWorkbook(body, room);
  const [{ name }, sheet] = await findSheet(book, reading, room);
  try {
    return await readSheet(sheet, reading);
  } catch (error) {
    if (!(error instanceof Problem) || book.sheets.length === 1) throw error;
    throw new Problem(error.code, `Sheet ${quote(name)}: ${error.message}`, error.pointer, {
      choices: error.choices,
    });
  }
}

async function findSheet(book: Workbook, reading: Reading, room: Room): Promise<[Entry, Sheet]> {
  const entries = candidates(book, reading);
  let best: { rank: number; entries: Entry[]; sheet?: Sheet } = { rank: 0, entries: [] };
  for (const entry of entries) {
    const before = room.borrowed;
    const sheet = await readWorksheet(book, entry.name, entry.part, room);
    if (entries.length === 1) return [entry, sheet];
    const rank = await likeness(sheet, reading);
    if (rank > best.rank) best = { rank, entries: [entry], sheet };
    else {
      if (rank === best.rank) best.entries.push(entry);
      room.borrowed = before;
    }
  }
  const [only, other] = best.entries;
  if (only && best.sheet && !other) return [only, best.sheet];
  if (best.rank > 0) throw choiceOf('Several sheets could be meant', best.entries);
  throw new Problem('missing', `No sheet holds rows of numbers. ${contentsOf(book)}`, '/sheet');
}

function candidates(book: Workbook, { sheet }: Reading): Entry[] {
  const { sheets } = book;
  if (sheet !== undefined) {
    // Excel does not tell sheets apart by case.
    const named = sheets.find(({ name }) => name.toLowerCase() === sheet.toLowerCase());
    if (named) return [named];
    throw new Problem('missing', `There is no sheet ${quote(sheet)}. ${contentsOf(book)}`, '/sheet');
  }
  const shown = sheets.filter(({ isHidden }) => !isHidden);
  const bytes = shown.reduce((sum, { part }) => sum + part.bytes, 0);
  if (shown.length > SEARCHED.sheets || (shown.length > 1 && bytes > SEARCHED.bytes))
    throw choiceOf('The workbook is too large to look through', shown);
  return shown;
}

/** 2 for a sheet that has the shape of what is wanted, and 1 for one with any rows of numbers, such as settings. */
async function likeness(sheet: Sheet, { wanted }: Reading): Promise<number> {
  const { sample } = await headOf(sheet);
  const hasShape = !wanted.includes('z') || sample.filter(({ figures }) => figures >= 3).length >= 2;
  return sample.length === 0 ? 0 : hasShape ? 2 : 1;
}

function contentsOf({ sheets }: Workbook): string {
  return `The workbook has ${listed(sheets.map(({ name }) => quote(name))) || 'no sheets'}.`;
}

function choiceOf(reason: string, entries: Entry[]): Problem {
  const names = entries.map(({ name }) => name);
  const options = names.slice(0, MOST_OFFERED).map((sheet) => spelled({ sheet }));
  return new Problem(
    'ambiguous',
    `${reason}: ${listed(names.map(quote))}. Add ${options.join(' or ')}.`,
    '/sheet',
    { choices: [choice('sheet', names)] },
  );
}
