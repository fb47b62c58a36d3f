import type { IncomingHttpHeaders } from 'node:http';
import Negotiator from 'negotiator';
import { FORMAT_NAMES, FORMATS, type FormatName } from '../../formats/index.ts';
import { Problem, quote } from '../../grid/problem.ts';

const BY_TYPE = new Map(FORMAT_NAMES.map((name) => [FORMATS[name].mediaType, name]));
const TYPES = [...BY_TYPE.keys()];

export function unsupportedFormat(type: string | undefined): Problem {
  const found =
    type === undefined
      ? 'The request has no Content-Type'
      : `The Content-Type ${quote(type)} is not one that is read here`;
  const detail = `${found}. Name the body's format in a header: with curl, -H 'Content-Type: application/json' --data-binary @FILE. The known types are ${TYPES.join(', ')}.`;
  return new Problem('unsupported-format', detail);
}

export function hasBody(headers: IncomingHttpHeaders): boolean {
  return headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0;
}

export function requestFormat(headers: IncomingHttpHeaders): FormatName {
  const type = headers['content-type'];
  const format = type && (BY_TYPE.get(type) ?? BY_TYPE.get(type.replace(/;.*/, '').trim().toLowerCase()));
  if (format) return format;
  if (hasBody(headers)) throw unsupportedFormat(type);
  return 'json';
}

export function isGzipped(headers: IncomingHttpHeaders): boolean {
  const encoding = headers['content-encoding']?.trim().toLowerCase() || 'identity';
  if (encoding === 'identity') return false;
  if (encoding === 'gzip' || encoding === 'x-gzip') return true;
  const detail = `The Content-Encoding ${quote(encoding)} is not one that is read here. Send the body as gzip, or uncompressed.`;
  throw new Problem('unsupported-format', detail);
}

/** Where the client has no preference, the request's own format wins. */
export function answerFormat({ accept }: IncomingHttpHeaders, own: FormatName): FormatName {
  if (!accept || accept === '*/*') return own;
  // Text is always UTF-8, whatever charset is asked for.
  const headers = { accept: accept.replace(/;\s*(charset|header)=[^;,]*/gi, '') };
  const format = BY_TYPE.get(new Negotiator({ headers }).mediaType([FORMATS[own].mediaType, ...TYPES]) ?? '');
  if (format) return format;
  throw new Problem(
    'not-acceptable',
    `No answer fits Accept: ${quote(accept)}. Accept one of ${TYPES.join(', ')}.`,
  );
}
