import { FINDING_KEYS, type WrittenFormat } from '../format.ts';
import { zipMentions } from '../signatures.ts';
import { mostBytes, objectionTo } from './pages.ts';

export const xlsx: WrittenFormat = {
  title: 'an Excel workbook',
  mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  extensions: ['.xlsx', '.xlsm'],
  description: 'A workbook with a sheet that holds a table or a list, as CSV would.',
  answerDescription: 'On a grid, a sheet with a table for each output. Otherwise one sheet with a list.',
  keys: [...FINDING_KEYS, 'sheet', 'decimal'],
  hasSignature: (_start, body) =>
    zipMentions(body, 'xl/workbook.xml') || zipMentions(body, 'xl/worksheets/sheet1.xml'),
  quickBytes: 0,
  bytesANumber: 2,
  canSwell: true,
  decode: async (...given) => (await import('./decode.ts')).decode(...given),
  objectionTo,
  split: (answer) => [{ from: 0, to: 1, maxBytes: mostBytes(answer) }],
  encode: async (answer, _part, target) => (await import('./encode.ts')).encode(answer, target),
};
