import type { Fields } from '../../grid/fields.ts';
import { Problem } from '../../grid/problem.ts';
import { fieldsIn, fieldsInMatrix } from '../arrays/find.ts';
import { readSheet } from '../cells/find.ts';
import type { Reading } from '../format.ts';
import { CLOSE_OBJECT, END, OPEN_LIST, OPEN_OBJECT } from '../json/ascii.ts';
import { Scanner } from '../json/scanner.ts';
import { Sink } from '../json/sink.ts';
import type { Room } from '../room.ts';
import { sheetOf } from './cells.ts';
import { addLabel, Frame, readKey, type Side } from './frame.ts';
import { Members, readRows } from './members.ts';
import { variablesOf } from './table.ts';

const SUBJECT = 'The JSON';
/** A list's numbers are there as read, as columns, as cells, and as the grid. */
const LIST_COPIES = 5;
const START_BYTES = 1024;
/** pandas' forms, by how they start. */
const SPLIT_OR_TABLE = /^\s*\{\s*("schema"\s*:\s*\{|"(columns|index)"\s*:\s*\[)/;
const OBJECTS = /^\s*\{\s*"([^"\\]|\\.)*"\s*:\s*\{/;
const LINES = /^\s*\{[^{}[\]\n]*\}\s*\n\s*\{/;

/** A frame's `index` is the side that pandas would call so. */
type Contents = { table?: { frame: Frame; index: Side }; members?: Members };

async function readContents(scanner: Scanner, sink: Sink): Promise<Contents> {
  const start = scanner.bytes.toString('latin1', 0, START_BYTES);
  const byRows = (frame: Frame) => ({ frame, index: frame.outer });
  if (scanner.peek() === OPEN_LIST) return { table: byRows(await readRows(scanner, sink)) };
  if (scanner.peek() !== OPEN_OBJECT) scanner.fail('an object or a list');
  const frame = new Frame(scanner, sink);
  if (LINES.test(start)) {
    while (scanner.peek() !== END) await frame.add();
    return { table: byRows(frame) };
  }
  const hasFrame = SPLIT_OR_TABLE.test(start) && scanner.bytes.includes('"data"');
  if (hasFrame || !OBJECTS.test(start)) {
    const members = await new Members(scanner, sink, hasFrame).read();
    return { table: members.frame && byRows(members.frame), members };
  }
  for (let more = scanner.open(CLOSE_OBJECT, 0); more; more = scanner.next(CLOSE_OBJECT)) {
    addLabel(frame.outer, readKey(scanner));
    await frame.add();
  }
  return { table: { frame, index: frame.inner } };
}

/** Whether a document that was too large to be ours has nonetheless our shape, and so deserves that refusal. */
function isOurs({ members }: Contents): boolean {
  if (!members || members.frame) return false;
  const own = members.variables.filter(({ name }) => ['x', 'y', 'z'].includes(name));
  const isAlike = own.length === 3 && own.every(({ shape }) => String(shape) === String(own[0]?.shape));
  return members.options.has('id') || members.variables.length < 3 || (own.length > 0 && !isAlike);
}

/** `ours` is why the document is not one of ours, if it was refused as that. */
export async function decode(text: Buffer, reading: Reading, room: Room, ours?: Problem): Promise<Fields> {
  const scanner = new Scanner(text);
  const sink = new Sink(scanner, room);
  const contents = await readContents(scanner, sink).catch((error) => {
    throw ours && error instanceof Problem && error.code !== 'wrong-shape' ? ours : error;
  });
  if (ours && isOurs(contents)) throw ours;
  if (scanner.peek() !== END) scanner.fail('nothing more');
  const { table, members } = contents;
  const variables = table ? variablesOf(table.frame, table.index, reading) : (members?.variables ?? []);
  const isList = variables.every(({ shape }) => shape.length === 1);
  // Each time that the room runs out, the whole text has to be read again.
  room.expect(sink.count * (isList ? LIST_COPIES : 2));
  sink.close();

  const options = Object.fromEntries(members?.options ?? []);
  const { layout = reading.layout, holes = reading.holes } = options as Partial<Reading>;
  const [only] = variables;
  if (only && !members && variables.length === 1 && only.shape.length === 2)
    return fieldsInMatrix(SUBJECT, only, reading, room);
  const dataset = { subject: SUBJECT, variables, isOrdered: true, isTable: !members };
  const isLayout = layout === 'xy' || layout === 'yx';
  const asked = { ...reading, holes, layout: isLayout ? layout : undefined };
  const sheet =
    table && reading.wanted.includes('z') && (await sheetOf(table.frame, table.index, asked, room));
  const fields = await (sheet ? readSheet(sheet, asked) : fieldsIn(dataset, asked, room));
  return {
    ...fields,
    arrays: { ...fields.arrays, ...members?.arrays },
    options: { ...fields.options, ...options },
  };
}
