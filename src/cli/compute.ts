// Runs an operation on a file: the way of a request, with no port and no store.
import { availableCpus } from '../config/machine.ts';
import type { Answer } from '../formats/format.ts';
import { type AnswerFormat, formatOfPath } from '../formats/index.ts';
import { checkGrid } from '../grid/check-grid.ts';
import type { Fields } from '../grid/fields.ts';
import { Problem, printable } from '../grid/problem.ts';
import { isTargetName } from '../grid/targets.ts';
import { answerOf } from '../intake/answer.ts';
import { type Endpoint, endpointOf } from '../intake/endpoint.ts';
import { type Intake, intakeFor } from '../intake/intake.ts';
import { type Query, sortQuery } from '../intake/query.ts';
import { ask } from '../operations/ask.ts';
import { rowListOf } from '../operations/operation.ts';
import { Encoding } from '../pool/encode.ts';
import { privateEngine } from '../pool/private-engine.ts';
import type { Work } from '../pool/work.ts';
import type { ComputeCommand, Input } from './compute-flags.ts';
import { Misuse } from './flags.ts';
import { readInput } from './input.ts';
import { writeOut } from './output.ts';
import { showProgress } from './progress.ts';
import { reportText } from './report-text.ts';

async function readFile({ path }: Input, endpoint: Endpoint, query: Query, work: Work): Promise<Intake> {
  return intakeFor(endpoint)(query, await readInput(path, work), formatOfPath(path), work);
}

async function readList(
  { list, grid }: ComputeCommand,
  endpoint: Endpoint,
  intake: Intake,
  work: Work,
): Promise<Fields['arrays']> {
  if (!list) return {};
  const other = Object.keys(intake.arrays).find(isTargetName);
  if (other)
    throw new Misuse(grid.inFlags(`${other} and ${list.flag} both say where to look. Keep one of them.`));
  const query = sortQuery(list.keys, endpoint);
  const reading = {
    ...query.reading,
    wanted: [...endpoint.targets],
    list: rowListOf(endpoint, intake.options),
  };
  try {
    const { arrays } = await readFile(list, endpoint, { ...query, reading }, work);
    if (Object.keys(arrays).every(isTargetName)) return arrays;
    throw new Problem('conflict', `It holds a grid. Give a file of ${reading.list?.name} alone.`);
  } catch (error) {
    throw error instanceof Problem
      ? new Error(`${printable(list.path)}: ${list.inFlags(error.message)}`)
      : error;
  }
}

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
    const intake = await readFile(grid, endpoint, sortQuery(grid.keys, endpoint), work);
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
    throw error instanceof Problem ? new Error(command.grid.inFlags(error.message)) : error;
  }
  await engine.pool.close();
}
