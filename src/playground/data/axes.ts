// Learns a grid's axes from the margins of a CSV table that the service writes, whatever format the grid has.
import type { Subject } from './call.ts';
import { send } from './client.ts';
import { CSV_TYPE } from './source.ts';

export type AxisName = 'x' | 'y';
export type Pair<Each> = Record<AxisName, Each>;

export interface Axis {
  /** Rising, whichever way the file has them. */
  nodes: number[];
  min: number;
  /** The last node, or the end of a period that reaches beyond it. */
  max: number;
}

export interface Grid extends Pair<Axis> {
  /** The axis that runs slowest in the service's answers. */
  down: AxisName;
}

/** The first row and the first column. The rest may be hundreds of megabytes, and is not kept. */
async function readMargins(table: Response): Promise<{ top: string[]; side: number[] }> {
  const reader = table.body?.pipeThrough(new TextDecoderStream()).getReader();
  let top: string[] | undefined;
  const side: number[] = [];
  let rest = '';
  for (let chunk = await reader?.read(); chunk?.value !== undefined; chunk = await reader?.read()) {
    const lines = chunk.value.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    for (const line of lines) {
      if (top) side.push(Number.parseFloat(line));
      else top = line.split(',');
    }
  }
  return { top: top ?? [], side };
}

function axisOf(coordinates: number[], period: string | null): Axis {
  const nodes = coordinates.toSorted((a, b) => a - b);
  const min = nodes[0] ?? 0;
  return { nodes, min, max: Math.max(nodes.at(-1) ?? 0, min + (Number(period) || 0)) };
}

export async function readGrid(table: Response, options: URLSearchParams): Promise<Grid> {
  const { top, side } = await readMargins(table);
  const across = top.slice(1).map(Number);
  const down = top[0] === 'y\\x' ? 'y' : 'x';
  return {
    down,
    x: axisOf(down === 'x' ? side : across, options.get('periodX')),
    y: axisOf(down === 'y' ? side : across, options.get('periodY')),
  };
}

export async function fetchGrid(subject: Subject, signal: AbortSignal): Promise<Grid> {
  const question = { outputs: 'dx', table: 'true' };
  const table = await send({ ...subject, route: 'derivatives', question, accept: CSV_TYPE }, signal);
  return readGrid(table, subject.options);
}
