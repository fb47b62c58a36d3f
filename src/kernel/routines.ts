/** In the order of the kernel's enums. */
export const END_CONDITIONS = ['not-a-knot', 'natural', 'clamped', 'periodic'] as const;
export const OUTSIDE_MODES = ['error', 'nan', 'clamp', 'linear', 'cubic'] as const;

type Address = number;
type Flag = 0 | 1;

/**
 * The arguments of each routine after `from` and `to`, the range of items that a call works on. Items are
 * independent, so a range can be cut anywhere. A routine returns the first item at fault, or NO_FAULT.
 */
export interface Routines {
  fill: [target: Address, value: number];
  copyBytes: [source: Address, target: Address];
  copyStrided: [source: Address, target: Address, stride: number];
  firstNonFinite: [values: Address];
  findMagnitude: [values: Address, count: number, enough: number, target: Address];
  firstFaint: [sizes: Address, least: number];
  firstSeamMismatch: [values: Address, count: number, last: number, stride: number];
  makePlan: [
    plan: Address,
    axis: Address,
    nodes: number,
    first: number,
    last: number,
    gap: number,
    reduced: Flag,
  ];
  sweep: [
    plan: Address,
    values: Address,
    slopes: Address,
    given: Address,
    lineCount: number,
    lineStride: number,
    nodeStride: number,
  ];
  meanCorners: [
    corners: Address,
    alongRows: Address,
    rowLength: number,
    alongColumns: Address,
    columnLength: number,
  ];
  makeAxis: [axis: Address, coordinates: Address, nodes: number, cells: number, seam: number, period: number];
  makeTable: [
    table: Address,
    u: Address,
    v: Address,
    nodes: Address,
    rowBytes: number,
    rows: number,
    columns: number,
    uFalls: Flag,
    vFalls: Flag,
  ];
  pack: [table: Address, z: Address, du: Address, dv: Address, duv: Address];
  unpack: [table: Address, uOrder: number, vOrder: number, plane: Address];
  sumBlocks: [table: Address, alongU: Flag];
  firstRefused: [axis: Address, coordinates: Address, outside: number];
  evaluatePoints: [
    table: Address,
    points: Address,
    pointCount: number,
    uColumn: number,
    outside: number,
    orders: number,
    outputCount: number,
    outputs: Address,
  ];
  resample: [
    table: Address,
    us: Address,
    rows: number,
    vs: Address,
    columns: number,
    outside: number,
    uOrder: number,
    vOrder: number,
    output: Address,
  ];
  integrate: [table: Address, regions: Address, uColumn: number, output: Address];
}

export const NO_FAULT = -1;

export interface Call {
  routine: keyof Routines;
  from: number;
  to: number;
  args: number[];
}

export type KernelExports = Record<
  keyof Routines,
  (from: number, to: number, ...args: number[]) => number
> & {
  useScratch(address: Address): void;
  planBytes(nodes: number, periodic: Flag): number;
  axisBytes(cells: number): number;
  tableHeaderBytes(): number;
  entryCount(cells: number): number;
  stripCount(columns: number): number;
  liesOutside(axis: Address, x: number): Flag;
};

export function flag(condition: boolean): Flag {
  return condition ? 1 : 0;
}
