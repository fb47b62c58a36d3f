// From an operation's numbers to what a format writes.
import type { Answer } from '../formats/format.ts';
import type { FormatName } from '../formats/index.ts';
import { sizeOf } from '../grid/fields.ts';
import { shapeOf } from '../grid/places.ts';
import { Problem } from '../grid/problem.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Numbers } from '../operations/operation.ts';
import type { Intake } from './intake.ts';

function checkTable(format: FormatName, { outputs, places }: Numbers): void {
  if (format === 'csv' && places.kind === 'grid' && outputs.length === 1) return;
  const detail =
    'table asks for a CSV answer with one output on a grid. Send "Accept: text/csv" and name one in outputs, or leave table out.';
  throw new Problem('conflict', detail, '/table');
}

export function answerOf(kernel: Kernel, numbers: Numbers, format: FormatName, intake: Intake): Answer {
  const { table, digits } = intake.options;
  if (table) checkTable(format, numbers);
  const { places, algorithm, flat } = numbers;
  const shape = shapeOf(places);
  const outputs = numbers.outputs.map(({ name, address }) => ({
    name,
    values: kernel.floats(address, sizeOf(shape)),
  }));
  return { outputs, shape, places, algorithm, flat, table, digits, origin: intake.origin };
}
