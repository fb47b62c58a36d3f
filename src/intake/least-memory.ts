// The memory that a grid's work is sure to take, as far as the options tell. A test holds these figures to the jobs'.
import { DERIVATIVES, type GridOptions } from '../grid/options.ts';
import type { Endpoint } from './endpoint.ts';

const PLANE_BYTES = 8;
/** The three derivatives, and the limiter's two copies and two bytes of marks. */
const MONOTONE_PLANES = 5.25;

type Options = GridOptions & { outputs?: string[] };

/** Shaping works on a copy of z. */
function shapingPlanes({
  nodata,
  holes = 'error',
  scaleZ,
  smooth,
  smoothX = smooth,
  smoothY = smooth,
}: Options): number {
  const isCopied = nodata !== undefined || holes !== 'error' || scaleZ === 'log' || smoothX || smoothY;
  return (
    Number(Boolean(isCopied)) + Number(Boolean(smoothX && smoothY) && [smoothX, smoothY].includes('auto'))
  );
}

function solvingPlanes(
  { method, holes, layout, outputs = [...DERIVATIVES] }: Options,
  isFitted: boolean,
): number {
  if (method === 'linear') return 0;
  if (method === 'monotone') return MONOTONE_PLANES;
  if (isFitted) return 1;
  // dxy comes from the slopes along one axis, which take a plane whether they are asked for or not.
  const source = holes === 'skip' || layout === 'yx' ? 'dy' : 'dx';
  return DERIVATIVES.filter((name) => outputs.includes(name) || (name === source && outputs.includes('dxy')))
    .length;
}

/** For each node, besides its value. */
export function leastNodeBytes({ workBytes }: Endpoint, options: Options): number {
  return workBytes + PLANE_BYTES * (shapingPlanes(options) + solvingPlanes(options, workBytes > 0));
}
