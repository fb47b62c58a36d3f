// A file's format by its content. What the sender states decides only where the content leaves a doubt.
import { FORMAT_NAMES, FORMATS, type FormatName } from '../formats/index.ts';
import { startOf, textIn } from '../formats/signatures.ts';
import { Problem } from '../grid/problem.ts';
import { refuseForeign, unknownBinary } from './foreign-files.ts';

/** A table's header may start with a bracket too, as in `[rpm],10,20`. */
const JSON_START = /^\s*(\{\s*(["'}]|\w+\s*:|$)|\[\s*([[{\]]|$))/;
const TWO_LINES_OF_CELLS = /^\s*[^\s[{].*[\r\n][\s\S]*?\d["%]?[,;\t ]/;
/** As a double's highest byte, these would make it less than 1e-22 or more than 1e130. */
const NO_HIGHEST_BYTES = /^([\s\S]{7}[\t\n\r -:[-~]){2,}[\s\S]{0,7}$/;

export function recognise(body: Buffer, stated: FormatName | undefined): FormatName {
  // The usual request, at no cost.
  if (stated === 'json' && body[0] === 0x7b) return stated;
  const start = startOf(body);
  refuseForeign(start, body);
  const signed = FORMAT_NAMES.find((name) => FORMATS[name].hasSignature?.(start, body));
  if (signed) return signed;
  // Bare doubles may hold any bytes, so they are taken for text only if they could hardly be numbers.
  if (stated === 'float64' && !NO_HIGHEST_BYTES.test(start)) return stated;
  const text = textIn(start);
  if (text !== undefined && JSON_START.test(text)) return 'json';
  if (text !== undefined && (!stated || TWO_LINES_OF_CELLS.test(text))) return 'csv';
  if (stated && FORMATS[stated].hasSignature && !start.startsWith('PK')) {
    const detail = `The body is not ${FORMATS[stated].title}, as its type says, nor of another format that is read here. Send all of it, as binary: with curl, --data-binary @FILE.`;
    throw new Problem('malformed', detail);
  }
  if (stated) return stated;
  throw unknownBinary(start);
}
