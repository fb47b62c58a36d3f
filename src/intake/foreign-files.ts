// Files that people send and no format reads, so that a refusal can say what they are.
import { zipMentions } from '../formats/signatures.ts';
import { Problem } from '../grid/problem.ts';

const AS_SHEET = 'Save it as xlsx or CSV.';
const AS_CSV = 'Export the table as CSV.';
const AS_NUMBERS = 'Give the numbers themselves, for example as CSV.';
const AS_RASTER = 'Convert it: gdal_translate FILE grid.tif.';
const UNPACK = 'Unpack it, and send the one file that holds the grid, plain or as gzip.';

/** The first bytes in hex. */
const BY_START: [RegExp, kind: string, advice: string][] = [
  [/^89504e47/, 'a PNG image', AS_NUMBERS],
  [/^ffd8ff(e.....4a46|e.....4[15]|db00[48])/, 'a JPEG image', AS_NUMBERS],
  [/^474946383[79]61/, 'a GIF image', AS_NUMBERS],
  [/^52494646.{8}57454250/, 'a WebP image', AS_NUMBERS],
  [/^255044462d/, 'a PDF document', AS_NUMBERS],
  [/^d0cf11e0a1b11ae1/, 'an old Excel workbook (.xls), or one with a password', AS_SHEET],
  [/^50415231150/, 'a Parquet file', AS_CSV],
  [/^4152524f5731/, 'an Arrow (Feather) file', AS_CSV],
  [/^53514c69746520666f726d6174/, 'an SQLite database or a GeoPackage', AS_CSV],
  [/^800[45]95.{8}0{8}/, 'a Python pickle', 'Save the arrays with numpy.savez.'],
  [/^(5244583[23]0a)?580a0000000[23]/, 'an R data file', 'Save the table with write.csv.'],
  [/^47524942.{6}0[12]/, 'a GRIB file', AS_RASTER],
  [/^0e031301/, 'an HDF4 file', AS_RASTER],
  [/^0000000c6a502020/, 'a JPEG 2000 image', AS_RASTER],
  [/^53494d504c4520203d/, 'a FITS file', AS_RASTER],
  [/^425a683.314159/, 'a bzip2 archive', UNPACK],
  [/^fd377a585a00/, 'an xz archive', UNPACK],
  [/^28b52ffd/, 'a Zstandard archive', UNPACK],
  [/^377abcaf271c/, 'a 7z archive', UNPACK],
  [/^526172211a07/, 'a RAR archive', UNPACK],
  [/^.{514}7573746172/, 'a tar archive', UNPACK],
];

const BY_ENTRY: [entry: string, kind: string, advice: string][] = [
  ['META-INF/manifest.xml', 'an OpenDocument file (.ods)', AS_SHEET],
  ['xl/workbook.bin', 'a binary Excel workbook (.xlsb)', AS_SHEET],
  ['word/document', 'a Word document', AS_NUMBERS],
  ['Index/Document.iwa', 'a Numbers document', AS_SHEET],
];

const MARKUP = /^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html)/i;

function refusal(kind: string, advice: string): Problem {
  return new Problem('unsupported-format', `The file is ${kind}, which is not read here. ${advice}`);
}

/** Refuses a file of a kind that is known, but not read. */
export function refuseForeign(start: string, body: Buffer): void {
  const hex = body.toString('hex', 0, 262);
  const [, kind, advice] =
    BY_START.find(([pattern]) => pattern.test(hex)) ??
    BY_ENTRY.find(([entry]) => zipMentions(body, entry)) ??
    [];
  if (kind && advice) throw refusal(kind, advice);
  if (MARKUP.test(start))
    throw refusal('an HTML or XML page', `If it was to be a download, fetch it again. ${AS_CSV}`);
}

/** For a file that is no text, and has no signature. */
export function unknownBinary(start: string): Problem {
  if (start.startsWith('PK\x03\x04'))
    return new Problem('malformed', `The file is a zip archive, but no whole xlsx or npz file. ${UNPACK}`);
  const detail =
    'The file is binary, and of no format that is known by its content. If it is bare Float64, which does not tell its own shape, give the lengths of x and y: ?nx=…&ny=….';
  return new Problem('missing', detail, '/nx');
}
