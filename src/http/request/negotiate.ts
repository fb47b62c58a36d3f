import type { IncomingHttpHeaders } from 'node:http';
import Negotiator from 'negotiator';
import {
  ANSWER_FORMAT_NAMES,
  ANSWER_FORMATS,
  type AnswerFormat,
  type FormatName,
} from '../../formats/index.ts';
import { Problem, quote } from '../../grid/problem.ts';

const BY_TYPE = new Map(ANSWER_FORMAT_NAMES.map((name) => [ANSWER_FORMATS[name].mediaType, name]));
const TYPES = [...BY_TYPE.keys()];

export const FORM_TYPE = 'multipart/form-data';

/** What clients send by default, and what systems call our formats' files. The content tells more than these. */
const VAGUE_TYPES = new RegExp(
  `^(${[
    '',
    FORM_TYPE,
    'application/x-www-form-urlencoded',
    '\\*/\\*',
    '(application|binary)/(octet-stream|binary|unknown)',
    '(text|application)/(x-)?(plain|text|csv|tsv|(comma|tab)-separated-values|json)',
    'application/(x-)?(gzip|zip|zip-compressed|np[yz]|numpy|netcdf4?|cdf|hdf5?|matlab(-data)?)',
    'application/vnd\\.(ms-excel.*|hdfgroup\\.hdf5)',
    '(image|application)/(x-)?(geo)?tiff?',
  ].join('|')})$`,
);

export function unsupportedFormat(type = ''): Problem {
  const detail = `The Content-Type ${quote(type)} is not one that is read here. Leave it out, and the file is known by its content: with curl, --data-binary @FILE. The known types are ${TYPES.join(', ')}.`;
  return new Problem('unsupported-format', detail);
}

export function hasBody(headers: IncomingHttpHeaders): boolean {
  return headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0;
}

export function mediaTypeOf(headers: IncomingHttpHeaders): string {
  return (headers['content-type'] ?? '').replace(/;.*/, '').trim().toLowerCase();
}

/** Undefined where the type says nothing. */
export function statedFormat(headers: IncomingHttpHeaders, query: object): FormatName | undefined {
  const type = mediaTypeOf(headers);
  const format = BY_TYPE.get(type);
  if (!hasBody(headers)) return format ?? 'json';
  const isVague = format === 'float64' && !['nx', 'ny', 'id'].some((key) => key in query);
  if (format && !isVague) return format;
  if (VAGUE_TYPES.test(type)) return undefined;
  throw unsupportedFormat(headers['content-type']);
}

export const ENCODINGS = ['gzip', 'identity'];

export function encodingOf(headers: IncomingHttpHeaders): string {
  return (
    headers['content-encoding']
      ?.trim()
      .toLowerCase()
      .replace(/^x-gzip$/, 'gzip') || 'identity'
  );
}

export function isGzipped(headers: IncomingHttpHeaders): boolean {
  const encoding = encodingOf(headers);
  if (ENCODINGS.includes(encoding)) return encoding === 'gzip';
  const detail = `The Content-Encoding ${quote(encoding)} is not one that is read here. Send the body as gzip, or uncompressed.`;
  throw new Problem('unsupported-format', detail);
}

/** The formats that the client takes, the best first. Where it has no preference, `usual` comes first, then JSON. */
export function acceptedFormats({ accept }: IncomingHttpHeaders, usual: AnswerFormat): AnswerFormat[] {
  if (!accept || accept === '*/*') return [usual, 'json'];
  const { mediaType } = ANSWER_FORMATS[usual];
  // Text is always UTF-8, whatever charset is asked for.
  const ranges = accept
    .replace(/;\s*(charset|header|application)=[^;,]*/gi, '')
    .replace(/application\/netcdf/gi, ANSWER_FORMATS.netcdf.mediaType)
    .replace(/image\/geotiff/gi, ANSWER_FORMATS.geotiff.mediaType)
    .split(',');
  // Among types of equal q, the negotiator takes the one that is named first.
  const isUsual = (range: string) => Number(range.toLowerCase().includes(mediaType));
  const headers = { accept: ranges.sort((a, b) => isUsual(b) - isUsual(a)).join(',') };
  const types = new Negotiator({ headers }).mediaTypes([mediaType, ...TYPES]);
  if (types.length > 0) return types.flatMap((type) => BY_TYPE.get(type) ?? []);
  throw new Problem(
    'not-acceptable',
    `No answer fits Accept: ${quote(accept)}. Accept one of ${TYPES.join(', ')}.`,
  );
}
