// The surface and its derivatives on every pair of two lists, as the service evaluates them.
import { type Grid, type Pair, titleOf } from './axes.ts';
import type { Subject } from './call.ts';
import { Refusal, send } from './client.ts';

export const FIELDS = {
  z: 'z',
  dx: '∂z/∂x',
  dy: '∂z/∂y',
  dxx: '∂²z/∂x²',
  dxy: '∂²z/∂x∂y',
  dyy: '∂²z/∂y²',
};
export type Field = keyof typeof FIELDS;
export const FIELD_NAMES = Object.keys(FIELDS) as Field[];

export const fieldTitle = (grid: Grid, field: Field) => (field === 'z' ? titleOf(grid, 'z') : FIELDS[field]);

export interface Mesh extends Pair<number[]> {
  /** At `x[i]`, `y[j]`. */
  value(field: Field, i: number, j: number): number;
  /** Milliseconds, by the phases of `Server-Timing`. */
  timings: Map<string, number>;
}

export async function fetchMesh(
  subject: Subject,
  { down }: Grid,
  { x, y }: Pair<number[]>,
  signal: AbortSignal,
  outputs = FIELD_NAMES,
): Promise<Mesh> {
  const keys = { outputs, gridX: x, gridY: y };
  const response = await send({ ...subject, operation: 'evaluate', keys, format: 'f64' }, signal);
  const values = new Float64Array(await response.arrayBuffer());
  const phases = (response.headers.get('server-timing') ?? '').matchAll(/(\w+);dur=([\d.]+)/g);
  return {
    x,
    y,
    value(field, i, j) {
      const place = down === 'x' ? i * y.length + j : j * x.length + i;
      return values[outputs.indexOf(field) * x.length * y.length + place] ?? Number.NaN;
    },
    timings: new Map([...phases].map(([, phase = '', duration]) => [phase, Number(duration)])),
  };
}

/** z before it is filled and smoothed. Undefined if the holes leave no cell whole, which the service refuses. */
export async function fetchGiven(
  { source, options }: Subject,
  grid: Grid,
  lists: Pair<number[]>,
  signal: AbortSignal,
): Promise<Mesh | undefined> {
  const unshaped = { source, options: { ...options, holes: 'skip', smoothX: '0', smoothY: '0' } };
  return fetchMesh(unshaped, grid, lists, signal, ['z']).catch((error: unknown) => {
    if (error instanceof Refusal && error.status === 400) return undefined;
    throw error;
  });
}
