import { sizeOf } from '../../grid/fields.ts';
import { quote } from '../../grid/problem.ts';
import { notNumbers, type Variable } from '../arrays/dataset.ts';

export const SUBJECT = 'The MATLAB file';

export const NUMERIC_CLASSES = 'double single int8 uint8 int16 uint16 int32 uint32 int64 uint64'.split(' ');

const MOST_CHARACTERS = 256;

/** `variable` reads the codes of the characters, if it is a text. */
export function notNumeric({ name, shape, read }: Variable, kind: string): Variable {
  const holds = `items of the class ${quote(kind)}. Save it as a full matrix of real doubles.`;
  const words = async () => {
    const codes = new Float64Array(sizeOf(shape));
    await read(codes, []);
    return [String.fromCharCode(...codes)];
  };
  const isWord = kind === 'char' && shape[0] === 1 && sizeOf(shape) <= MOST_CHARACTERS;
  return { ...notNumbers(name, shape, holds), words: isWord ? words : undefined };
}
