// Runs an operation on a file: the way of a request, with no port and no store.
import { availableCpus } from '../config/machine.ts';
import type { Answer } from '../formats/format.ts';
import type { AnswerFormat } from '../formats/index.ts';
import { checkGrid } from '../grid/check-grid.ts';
import { Problem } from '../grid/problem.ts';
import { answerOf } from '../intake/answer.ts';
import { endpointOf } from '../intake/endpoint.ts';
import { sortQuery } from '../intake/query.ts';
import { ask } from '../operations/ask.ts';
import { Encoding } from '../pool/encode.ts';
import { privateEngine } from '../pool/private-engine.ts';
import type { Work } from '../pool/work.ts';
import type { ComputeCommand } from './compute-flags.ts';
import { readFile } from './input.ts';
import { readList } from './list-file.ts';
import { writeOut } from './output.ts';
import { showProgress } from './progress.ts';
import { reportText } from './report-text.ts';

async function* encoded(work: Work, format: AnswerFormat, answer: Answer): AsyncGenerator<Uint8Array> {
  const encoding = new Encoding(work, format, answer);
  try {
    await encoding.open();
    for (let piece = await encoding.next(); piece; piece = await encoding.next()) yield piece;
  } finally {
    await encoding.close();
  }
}

async function computeIn(work: Work, command: ComputeCommand): Promise<void> {
  const { operation, grid, format, output } = command;
  const progress = showProgress(work, process.stderr);
  try {
    const endpoint = endpointOf(operation, false);
    const intake = await readFile(grid.path, endpoint, sortQuery(grid.keys, endpoint), work);
    const arrays = { ...intake.arrays, ...(await readList(command, endpoint, intake, work)) };
    const source = checkGrid(arrays, intake.options, intake.origin);
    const result = await work.carryOut(ask(operation, source, arrays, intake.options));
    progress.clear();
    for (const { code, detail } of result.warnings)
      console.error(`splined: warning: ${code}: ${grid.inFlags(detail)}`);
    // The answer and the progress must not share a screen.
    if (output === undefined && process.stdout.isTTY) progress.stop();
    if ('report' in result) {
      const text = format === 'json' ? `${JSON.stringify(result.report)}\n` : reportText(result.report);
      return await writeOut(output, [Buffer.from(text)]);
    }
    const to = format ?? 'csv';
    await writeOut(output, encoded(work, to, answerOf(work.kernel, result, to, intake)));
  } finally {
    progress.stop();
  }
}

export async function compute(command: ComputeCommand): Promise<void> {
  const engine = privateEngine(command.workers ?? availableCpus());
  try {
    await computeIn(engine.begin(), command);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const hint =
      error.code === 'not-acceptable' ? ' The extension of -o, or --format, picks the format.' : '';
    throw new Error(command.grid.inFlags(error.message) + hint);
  }
  await engine.pool.close();
}
