// The surface and its derivatives on every pair of two lists, as the service evaluates them.
import type { Grid, Pair } from './axes.ts';
import type { Call, Subject } from './call.ts';
import { send } from './client.ts';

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

export interface Mesh extends Pair<number[]> {
  /** At `x[i]`, `y[j]`. */
  value(field: Field, i: number, j: number): number;
  /** Milliseconds, by the phases of `Server-Timing`. */
  timings: Map<string, number>;
}

export function meshCall(subject: Subject, { x, y }: Pair<number[]>, fields: Field[], accept: string): Call {
  const question = { outputs: fields.join(), gridX: x.join(), gridY: y.join() };
  return { ...subject, route: 'surface/evaluate', question, accept };
}

export async function fetchMesh(
  subject: Subject,
  { down }: Grid,
  { x, y }: Pair<number[]>,
  signal: AbortSignal,
): Promise<Mesh> {
  const response = await send(meshCall(subject, { x, y }, FIELD_NAMES, 'application/octet-stream'), signal);
  const values = new Float64Array(await response.arrayBuffer());
  const phases = (response.headers.get('server-timing') ?? '').matchAll(/(\w+);dur=([\d.]+)/g);
  return {
    x,
    y,
    value(field, i, j) {
      const place = down === 'x' ? i * y.length + j : j * x.length + i;
      return values[FIELD_NAMES.indexOf(field) * x.length * y.length + place] ?? Number.NaN;
    },
    timings: new Map([...phases].map(([, phase = '', duration]) => [phase, Number(duration)])),
  };
}
