// From an operation's numbers to what a format writes.
import type { Answer } from '../formats/format.ts';
import { ANSWER_FORMATS, type AnswerFormat } from '../formats/index.ts';
import { sizeOf } from '../grid/fields.ts';
import { shapeOf } from '../grid/places.ts';
import { Problem } from '../grid/problem.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Numbers } from '../operations/operation.ts';
import type { Intake } from './intake.ts';

function checkTable(format: AnswerFormat, { outputs, places }: Numbers): void {
  if (format === 'csv' && places.kind === 'grid' && outputs.length === 1) return;
  const detail = `table needs a CSV answer with one output on a grid. ${format === 'csv' ? '' : 'Ask for text/csv. '}Name one output, as in ?outputs=${outputs[0]?.name}, or do without the table.`;
  throw new Problem('conflict', detail, '/table');
}

function bareAnswer(kernel: Kernel, numbers: Numbers, { options, origin }: Intake): Answer {
  const { table, digits } = options;
  const { places, algorithm, flat } = numbers;
  const shape = shapeOf(places);
  const outputs = numbers.outputs.map(({ name, address }) => ({
    name,
    values: kernel.floats(address, sizeOf(shape)),
  }));
  return { outputs, shape, places, algorithm, flat, table, digits, origin };
}

/** The first of `formats` that can hold the answer, or else the first, for `answerOf` to say why not. */
export function fittingFormat(
  kernel: Kernel,
  numbers: Numbers,
  formats: AnswerFormat[],
  intake: Intake,
): AnswerFormat {
  const fits = (format: AnswerFormat) =>
    !ANSWER_FORMATS[format].objectionTo?.(bareAnswer(kernel, numbers, intake));
  return formats.find(fits) ?? formats[0] ?? 'json';
}

export function answerOf(kernel: Kernel, numbers: Numbers, format: AnswerFormat, intake: Intake): Answer {
  if (intake.options.table) checkTable(format, numbers);
  const answer = bareAnswer(kernel, numbers, intake);
  const objection = ANSWER_FORMATS[format].objectionTo?.(answer);
  if (objection) throw new Problem('not-acceptable', objection);
  return answer;
}
