import { pipeline } from 'node:stream/promises';
import { createDeflateRaw } from 'node:zlib';
import type { Page } from '../cells/page.ts';
import { lettersOf } from '../cells/range-text.ts';
import type { Answer } from '../format.ts';
import { crc32 } from '../npz/crc.ts';
import { ZipWriter } from '../npz/zip-writer.ts';
import { pagesOf } from './pages.ts';

const PROLOG = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = 'application/vnd.openxmlformats';
const CHUNK_LENGTH = 2 ** 17;

const escaped = (text: string) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function links(targets: [type: string, target: string][]): string {
  const items = targets.map(
    ([type, target], k) => `<Relationship Id="r${k}" Type="${LINKS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}

/** The parts that hold no cells, by their names. */
function frameOf(names: string[]): Record<string, string> {
  const typeOf = (path: string, type: string) =>
    `<Override PartName="/xl/${path}" ContentType="${TYPES}-officedocument.spreadsheetml.${type}+xml"/>`;
  const types = [
    `<Default Extension="rels" ContentType="${TYPES}-package.relationships+xml"/>`,
    '<Default Extension="xml" ContentType="application/xml"/>',
    typeOf('workbook.xml', 'sheet.main'),
    ...names.map((_, k) => typeOf(pathOf(k), 'worksheet')),
  ];
  const sheets = names.map((name, k) => `<sheet name="${escaped(name)}" sheetId="${k + 1}" r:id="r${k}"/>`);
  return {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join('')}</Types>`,
    '_rels/.rels': links([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${LINKS}"><sheets>${sheets.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links(names.map((_, k) => ['worksheet', pathOf(k)])),
  };
}

const pathOf = (sheet: number) => `worksheets/sheet${sheet + 1}.xml`;

/** A label is an inline string, which no program takes for a formula. NaN is a cell left out. */
function* xmlOf({ labels, top, rows, width, fill }: Page): Generator<string> {
  const letters = Array.from({ length: width }, (_, column) => lettersOf(column));
  const cellOf = (row: number, column: number, value: string | number) => {
    if (typeof value === 'string')
      return `<c r="${letters[column]}${row}" t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
    return Number.isNaN(value) ? '' : `<c r="${letters[column]}${row}"><v>${value}</v></c>`;
  };
  const header = [...labels, ...top].map((value, column) => cellOf(1, column, value));
  let xml = `<worksheet xmlns="${MAIN}"><dimension ref="A1:${letters.at(-1)}${rows + 1}"/><sheetData><row r="1">${header.join('')}</row>`;
  const cells = new Float64Array(width);
  for (let row = 0; row < rows; row++) {
    fill(cells, row * width);
    xml += `<row r="${row + 2}">`;
    for (let column = 0; column < width; column++) xml += cellOf(row + 2, column, cells[column] as number);
    xml += '</row>';
    if (xml.length < CHUNK_LENGTH) continue;
    yield xml;
    xml = '';
  }
  yield `${xml}</sheetData></worksheet>`;
}

async function addPart(zip: ZipWriter, name: string, pieces: Iterable<string>): Promise<void> {
  let [crc, plainBytes] = [0, 0];
  function* counted() {
    for (const texts of [[PROLOG], pieces]) {
      for (const text of texts) {
        const bytes = Buffer.from(text);
        crc = crc32(bytes, crc);
        plainBytes += bytes.length;
        yield bytes;
      }
    }
  }
  zip.open(name);
  await pipeline(counted(), createDeflateRaw({ level: 1, chunkSize: CHUNK_LENGTH }), async (packed) => {
    for await (const chunk of packed) zip.append(chunk);
  });
  zip.close(crc, plainBytes);
}

export async function encode(answer: Answer, target: Buffer): Promise<number> {
  const zip = new ZipWriter(target);
  const pages = pagesOf(answer);
  for (const [name, xml] of Object.entries(frameOf(pages.map(({ name }) => name))))
    await addPart(zip, name, [xml]);
  for (const [k, page] of pages.entries()) await addPart(zip, `xl/${pathOf(k)}`, xmlOf(page));
  return zip.end();
}
