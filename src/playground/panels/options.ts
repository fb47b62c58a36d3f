// A control for each option that reads a file or shapes its surface.
import { addControls, type Controls, menu, reveal } from '../controls.ts';
import type { Options } from '../data/options.ts';
import { element } from '../dom.ts';

const SCALES = { '': 'linear', log: 'log' };
const ENDS = { '': 'automatic', 'not-a-knot': 'not-a-knot', natural: 'natural', periodic: 'periodic' };
const DETECTED = { '': 'as detected' };
const PLACE = 'name or cells';

/** By the id of the element that holds them. */
const GROUPS: Record<string, Controls> = {
  method: { method: menu('Method', { '': 'spline', monotone: 'monotone', linear: 'bilinear' }) },
  holes: {
    holes: menu('Holes', { '': 'refuse', skip: 'leave out', fill: 'fill in' }),
    nodata: { label: 'Hole marker', placeholder: 'none' },
  },
  scales: {
    scaleX: menu('x scale', SCALES),
    scaleY: menu('y scale', SCALES),
    scaleZ: menu('z scale', SCALES),
  },
  ends: {
    boundaryX: menu('Ends of x', ENDS),
    boundaryY: menu('Ends of y', ENDS),
    periodX: { label: 'Period of x', placeholder: 'none' },
    periodY: { label: 'Period of y', placeholder: 'none' },
    edgeDx: { label: 'End slopes in x', placeholder: 'as 0, null' },
    edgeDy: { label: 'End slopes in y', placeholder: 'as 0, null' },
    algorithm: menu('Algorithm', { '': 'reduced', full: 'full' }),
  },
  reading: {
    form: menu('Read as', { ...DETECTED, table: 'a table', list: 'a list', matrix: 'values alone' }),
    layout: menu('Layout', { ...DETECTED, xy: 'x down', yx: 'y down' }),
    separator: menu('Separator', {
      ...DETECTED,
      comma: 'comma',
      semicolon: 'semicolon',
      tab: 'tab',
      space: 'space',
    }),
    decimal: menu('Decimal mark', { ...DETECTED, point: 'point', comma: 'comma' }),
    x: { label: 'x from', placeholder: PLACE },
    y: { label: 'y from', placeholder: PLACE },
    z: { label: 'z from', placeholder: PLACE },
    sheet: { label: 'Sheet' },
    axisX: { label: 'x coordinates', placeholder: '0, 1, 2, …' },
    axisY: { label: 'y coordinates', placeholder: '0, 1, 2, …' },
    nx: { label: 'Length of x', placeholder: 'raw Float64' },
    ny: { label: 'Length of y', placeholder: 'raw Float64' },
    select: { label: 'Slice', placeholder: 'name:value' },
  },
};

/** The slider stands for the two that have no control here. */
export const OPTION_CONTROLS: Controls = Object.assign(
  { smoothX: menu('Smoothing along x', { 0: 'off' }), smoothY: menu('Smoothing along y', { 0: 'off' }) },
  ...Object.values(GROUPS),
);

const inputs = new Map(
  Object.entries(GROUPS).flatMap(([id, controls]) => [...addControls(element(id, HTMLElement), controls)]),
);

export function showOptions(options: Options): void {
  for (const [key, input] of inputs) input.value = options[key] ?? '';
}

export const revealOption = (key: string) => reveal(inputs.get(key));

export function watchOptions(change: (changes: Options) => void): void {
  for (const [key, input] of inputs)
    input.addEventListener('change', () => change({ [key]: input.value.trim() }));
}
