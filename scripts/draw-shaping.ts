// Draws the pictures of docs/shaping.md: sections through the library's surfaces of the tables in examples/shaping.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { line, range, scaleLinear, scaleLog } from 'd3';
import { type GridOptions, Surface } from '../src/core.ts';

interface Picture {
  table: string;
  /** The section runs along x, at this node of y. */
  y: number;
  zRange: [number, number];
  /** The first is drawn dashed. */
  curves: GridOptions[];
}

const PICTURES: Record<string, Picture> = {
  nodata: { table: 'terrain', y: 200, zRange: [0, 2000], curves: [{}, { nodata: -9999, holes: 'fill' }] },
  holes: { table: 'efficiency', y: 100, zRange: [88, 98], curves: [{ holes: 'fill' }, { holes: 'skip' }] },
  scale: { table: 'friction', y: 1e-5, zRange: [0, 0.04], curves: [{}, { scaleX: 'log', scaleY: 'log' }] },
  smooth: { table: 'noisy', y: 1.5, zRange: [-1, 1.7], curves: [{}, { smooth: 'auto' }] },
  method: {
    table: 'density',
    y: 2,
    zRange: [-200, 1200],
    curves: [{}, { method: 'monotone' }, { method: 'linear' }],
  },
};

const [WIDTH, HEIGHT] = [520, 200];
const FRAME = { left: 48, right: WIDTH - 20, top: 30, bottom: HEIGHT - 24 };
const STROKES = [
  'stroke="#d1603d" stroke-width="1.5" stroke-dasharray="5 3"',
  'stroke="#2563a8" stroke-width="2.5"',
  'stroke="#3b9a5c" stroke-width="1"',
];
const SAMPLES = 300;

function readTable(name: string) {
  const [, header = [], ...rows] = readFileSync(
    new URL(`../examples/shaping/${name}.csv`, import.meta.url),
    'utf8',
  )
    .trim()
    .split('\n')
    .map((row) => row.split(',').map(Number.parseFloat));
  return { x: rows.map(([x]) => x ?? 0), y: header.slice(1), z: rows.map((row) => row.slice(1)) };
}

function caption(options: GridOptions): string {
  const settings = Object.entries(options).map(([key, value]) => `${key}=${value}`);
  return settings.join(', ') || 'no option';
}

function legend(curves: GridOptions[]): string[] {
  let left = FRAME.left;
  return curves.map((options, k) => {
    const entry = `<path d="M${left},14h22" ${STROKES[k]}/><text x="${left + 28}" y="18">${caption(options)}</text>`;
    left += 48 + 7.5 * caption(options).length;
    return entry;
  });
}

function draw({ table, y, zRange, curves }: Picture): string {
  const grid = readTable(table);
  const isLog = curves.some(({ scaleX }) => scaleX === 'log');
  const across = (isLog ? scaleLog() : scaleLinear())
    .domain([Math.min(...grid.x), Math.max(...grid.x)])
    .range([FRAME.left, FRAME.right]);
  const up = scaleLinear(zRange, [FRAME.bottom, FRAME.top]);
  const xs = range(SAMPLES + 1).map((k) =>
    across.invert(FRAME.left + ((FRAME.right - FRAME.left) * k) / SAMPLES),
  );
  // Far outside the picture, a curve's exact place does not matter.
  const path = line<number>(
    (_, k) => across(xs[k] ?? 0),
    (z) => Math.max(-HEIGHT, Math.min(up(z), 2 * HEIGHT)),
  )
    .defined(Number.isFinite)
    .digits(1);
  const sections = curves.map((options, k) => {
    const { z } = new Surface({ ...grid, ...options }).evaluate({ gridX: xs, gridY: [y] });
    return `<path d="${path(z)}" ${STROKES[k]}/>`;
  });
  const nodes = grid.x.flatMap((x, i) => {
    const z = grid.z[i]?.[grid.y.indexOf(y)] ?? Number.NaN;
    return z >= zRange[0] ? `<circle cx="${across(x).toFixed(1)}" cy="${up(z).toFixed(1)}" r="3"/>` : [];
  });
  const xTicks = (isLog ? grid.x : across.ticks(6)).map(
    (x) =>
      `<text x="${across(x).toFixed(1)}" y="${HEIGHT - 7}" text-anchor="middle">${isLog ? x.toExponential().replace('+', '') : x}</text>`,
  );
  const zTicks = up.ticks(4).map((z) => {
    const height = Math.round(up(z));
    return `<path d="M${FRAME.left},${height}H${FRAME.right}" stroke="#e3e3e3"/><text x="${FRAME.left - 8}" y="${height + 4}" text-anchor="end">${z}</text>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="12" fill="#333">`,
    `<title>A section through ${table}.csv: ${curves.map(caption).join('; ')}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="white"/>`,
    `<clipPath id="frame"><rect y="${FRAME.top}" width="${WIDTH}" height="${FRAME.bottom - FRAME.top}"/></clipPath>`,
    ...legend(curves),
    ...xTicks,
    ...zTicks,
    '<g fill="none" clip-path="url(#frame)">',
    ...sections,
    '</g>',
    ...nodes,
    '</svg>\n',
  ].join('\n');
}

const folder = new URL('../docs/shaping/', import.meta.url);
mkdirSync(folder, { recursive: true });
for (const [name, picture] of Object.entries(PICTURES))
  writeFileSync(new URL(`${name}.svg`, folder), draw(picture));
