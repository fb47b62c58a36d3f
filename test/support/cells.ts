// Reading files of cells without a service, and workbooks made from their XML.
import { crc32 } from '../../src/formats/npz/crc.ts';
import { ZipWriter } from '../../src/formats/npz/zip-writer.ts';
import { readingValue } from '../../src/intake/reading-values.ts';
import { decode } from './workbench.ts';

/** What a format makes of a file under a query: the grid with `z[i][j]`, its names and warnings, or its `problem`. */
export async function readCells(format, bytes, { x, y, z, ...keys } = {}) {
  const reading = Object.fromEntries(
    Object.entries(keys).map(([key, text]) => [key, readingValue(key, text)]),
  );
  try {
    const { arrays, options, origin } = await decode(format, bytes, { ...reading, names: { x, y, z } });
    const [xs, ys] = [[...arrays.x.values], [...arrays.y.values]];
    const isTurned = (options.layout ?? keys.layout) === 'yx';
    const at = (i, j) => arrays.z.values[isTurned ? j * xs.length + i : i * ys.length + j];
    const values = xs.map((_, i) => ys.map((_, j) => (Number.isNaN(at(i, j)) ? null : at(i, j))));
    return { x: xs, y: ys, z: values, names: origin.names, warnings: origin.warnings ?? [] };
  } catch (error) {
    if (error.name !== 'Problem') throw error;
    return { problem: { code: error.code, detail: error.message, pointer: error.pointer } };
  }
}

/** An archive of uncompressed texts, by their names. */
export function zipOf(entries) {
  const target = Buffer.alloc(JSON.stringify(entries).length * 3 + 2 ** 12);
  const zip = new ZipWriter(target);
  for (const [name, text] of Object.entries(entries)) {
    zip.open(name);
    zip.append(Buffer.from(text));
    zip.close(crc32(Buffer.from(text)));
  }
  return target.subarray(0, zip.end());
}

/** Rows of cells as a sheet's XML. A cell is a number, a text, null, or its own XML. */
export function sheetXml(rows, after = '') {
  const cellXml = (cell) => {
    if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
    if (cell === null) return '<c/>';
    return cell.startsWith('<c') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  };
  const data = rows.map((cells) => `<row>${cells.map(cellXml).join('')}</row>`).join('');
  return `<worksheet><sheetData>${data}</sheetData>${after}</worksheet>`;
}

/** The parts of a workbook with these sheets. Style 1 is a date, 2 a percentage, 3 a number with a unit, 4 a time. */
export function partsOf(sheets, { settings = '', strings = '' } = {}) {
  const names = Object.keys(sheets);
  const link = (id, type, target) => `<Relationship Id="${id}" Type="a/${type}" Target="${target}"/>`;
  const links = names.map((_, k) => link(`s${k}`, 'worksheet', `worksheets/sheet${k + 1}.xml`));
  const state = (name) => (name.startsWith('Hidden') ? 'hidden' : 'visible');
  const list = names.map((name, k) => `<sheet name="${name}" state="${state(name)}" r:id="s${k}"/>`);
  return {
    'xl/workbook.xml': `<workbook><sheets>${list.join('')}</sheets>${settings}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}${link('a', 'styles', 'styles.xml')}${link('b', 'sharedStrings', '/xl/texts.xml')}</Relationships>`,
    'xl/texts.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[Red]0.0 &quot;m/s&quot;\\%"/><numFmt numFmtId="165" formatCode="[h]:mm:ss.0"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${[0, 14, 10, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(names.map((name, k) => [`xl/worksheets/sheet${k + 1}.xml`, sheets[name]])),
  };
}
