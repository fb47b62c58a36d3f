// What a workbook's sheets share: their names, their texts, and how their numbers are shown.
import { posix } from 'node:path';
import { Problem } from '../../grid/problem.ts';
import { damaged } from '../damage.ts';
import { openZip } from '../npz/zip-reader.ts';
import type { Room } from '../room.ts';
import { attribute, checkSize, type Part, type Visitor, walk } from './xml.ts';

export type Shown = 'number' | 'percent' | 'date';

export interface Workbook {
  sheets: { name: string; isHidden: boolean; part: Part }[];
  strings: string[];
  /** By a cell's style. */
  shown: Shown[];
  /** The day that dates count from, in milliseconds. */
  epoch: number;
  /** Its writer left the formulas for the next program to compute. */
  isUncomputed: boolean;
}

/** A cell's text is a name or a number. No more of it is kept. */
export const MAX_TEXT_LENGTH = 200;
/** These parts are kept outside the room. */
const MAX_STRINGS_BYTES = 2 ** 25;
const MAX_INDEX_BYTES = 2 ** 23;

const WORDING = {
  file: 'The workbook',
  entry: 'workbook part',
  remedy: 'Save it again as xlsx, without a password.',
};
const PERCENT_FORMATS = /^(9|10)$/;
const DATE_FORMATS = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;

export async function openWorkbook(body: Buffer, room: Room): Promise<Workbook> {
  if (body.toString('latin1', 0, 2) !== 'PK')
    throw new Problem(
      'malformed',
      'The body is not a zip archive, as an xlsx file is. Save the workbook as xlsx.',
    );
  const parts = await openZip(body, WORDING);
  const read = (part: Part | undefined, most: number, visitor: Visitor) => {
    if (!part) throw damaged(WORDING.file, 'a part of it is missing');
    checkSize(part, most);
    return walk(part, visitor, room);
  };

  // A target is looked up among the archive's own entries, so a link to another file leads nowhere.
  const links = new Map<string, { type: string; part: Part | undefined }>();
  await read(parts.get('xl/_rels/workbook.xml.rels'), MAX_INDEX_BYTES, {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const [id = '', type = '', target = ''] = ['Id', 'Type', 'Target'].map((key) =>
        attribute(attributes(), key),
      );
      links.set(id, { type: posix.basename(type), part: parts.get(posix.resolve('/xl', target).slice(1)) });
    },
  });
  const book: Workbook = {
    sheets: [],
    strings: [],
    shown: [],
    epoch: Date.UTC(1899, 11, 30),
    isUncomputed: false,
  };
  await read(parts.get('xl/workbook.xml'), MAX_INDEX_BYTES, {
    open(name, attributes) {
      const get = (key: string) => attribute(attributes(), key);
      if (name === 'workbookPr' && /^(1|true)$/.test(get('date1904'))) book.epoch = Date.UTC(1904, 0, 1);
      if (name === 'calcPr') book.isUncomputed = /^(1|true)$/.test(get('fullCalcOnLoad'));
      const link = name === 'sheet' ? links.get(get('id')) : undefined;
      if (link?.type !== 'worksheet') return;
      if (!link.part) throw damaged(WORDING.file, 'a sheet is missing, or lies in another file');
      book.sheets.push({ name: get('name'), isHidden: /hidden/i.test(get('state')), part: link.part });
    },
  });
  const linked = (type: string) => [...links.values()].find((link) => link.type === type)?.part;
  const [strings, styles] = [linked('sharedStrings'), linked('styles')];
  if (strings)
    await read(
      strings,
      MAX_STRINGS_BYTES,
      textVisitor('si', (text) => book.strings.push(text)),
    );
  if (styles) await read(styles, MAX_INDEX_BYTES, styleVisitor(book.shown));
  return book;
}

/** Joins the runs of each text in an element `container`, without the hints on how to pronounce them. */
export function textVisitor(container: string, take: (text: string) => void): Required<Visitor> {
  let [joined, isHint] = ['', false];
  return {
    open(name) {
      if (name === 'rPh') isHint = true;
    },
    close(name, text) {
      if (name === 'rPh') isHint = false;
      else if (name === 't' && !isHint) joined = (joined + text).slice(0, MAX_TEXT_LENGTH);
      else if (name === container) {
        take(joined.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16))));
        joined = '';
      }
    },
  };
}

function styleVisitor(shown: Shown[]): Visitor {
  const codes = new Map<string, string>();
  let isOfCells = false;
  return {
    open(name, attributes) {
      const id = () => attribute(attributes(), 'numFmtId');
      if (name === 'numFmt') codes.set(id(), attribute(attributes(), 'formatCode').slice(0, 255));
      else if (name === 'cellXfs') isOfCells = true;
      else if (name === 'xf' && isOfCells) shown.push(shownBy(id(), codes.get(id())));
    },
    close(name) {
      if (name === 'cellXfs') isOfCells = false;
    },
  };
}

function shownBy(id: string, code: string | undefined): Shown {
  if (code === undefined)
    return PERCENT_FORMATS.test(id) ? 'percent' : DATE_FORMATS.test(id) ? 'date' : 'number';
  // Without what is shown as it stands, and without colours and conditions. [h] counts hours.
  const marks = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '');
  if (marks.includes('%')) return 'percent';
  return /[dmyhs]/i.test(marks) && !/#|(?<![.0])0|General/i.test(marks) ? 'date' : 'number';
}
