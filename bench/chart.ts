// Draws the kernel benchmark's JSON as bars: npx tsx bench/chart.ts in.json out.svg
import { readFileSync, writeFileSync } from 'node:fs';
import type { Timing } from './common/race.ts';
import { figure, type Report } from './common/report.ts';

/** Middle tones, which stand out from a white page and from a dark one. */
const COLOURS = { ours: '#2f81f7', peer: '#8b949e', text: '#737d89' };
const [PANEL_WIDTH, LABEL_WIDTH, BAR_WIDTH, LINE] = [460, 232, 150, 20];
const CHARTED = /^solve|scattered points|^resampling/;
const OURS = /^(splined, \d+ workers|new Surface|surface\.evaluate)/;
const PEERS = /^(SciPy|GSL|ALGLIB)/;

interface Panel {
  title: string;
  timings: Timing[];
}

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}"${attributes}>${escaped}</text>`;
}

/** Each panel has a linear scale of its own, from zero. */
function drawPanel({ title, timings }: Panel, left: number, top: number): string[] {
  const slowest = Math.max(...timings.map(({ ms }) => ms));
  const start = left + LABEL_WIDTH;
  const bars = timings.flatMap(({ name, ms }, k) => {
    const y = top + (k + 1) * LINE;
    const width = Math.max(1, Math.round((BAR_WIDTH * ms) / slowest));
    const colour = OURS.test(name) ? COLOURS.ours : COLOURS.peer;
    return [
      text(start - 8, y, name, ' text-anchor="end"'),
      `<rect x="${start}" y="${y - 11}" width="${width}" height="14" fill="${colour}"/>`,
      text(start + width + 6, y, slowest < 1 ? `${figure(1000 * ms)} µs` : `${figure(ms)} ms`),
    ];
  });
  return [
    text(left + 8, top, title[0].toUpperCase() + title.slice(1), ' font-size="14" font-weight="600"'),
    ...bars,
  ];
}

function draw({ tables, hardware }: Report): string {
  const isShown = ({ name }: Timing) => OURS.test(name) || PEERS.test(name);
  const panels = tables
    .filter(({ title }) => CHARTED.test(title))
    .map(({ title, rows }) => ({ title, timings: (rows as Timing[]).filter(isShown) }));
  if (panels.length === 0)
    throw new Error('The file holds no timings. Write it with "npm run bench -- --json FILE".');

  // Solves go down the left, and the rest down the right.
  const isSolve = ({ title }: Panel) => title.startsWith('solve');
  const columns = [panels.filter(isSolve), panels.filter((panel) => !isSolve(panel))].filter(
    ({ length }) => length,
  );
  const parts: string[] = [];
  let height = 0;
  for (const [k, column] of columns.entries()) {
    let top = LINE;
    for (const panel of column) {
      parts.push(...drawPanel(panel, k * PANEL_WIDTH, top));
      top += (panel.timings.length + 2) * LINE;
    }
    height = Math.max(height, top + LINE + 8);
  }
  const width = columns.length * PANEL_WIDTH;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="${COLOURS.text}">`,
    '<title>The time that splined and its peers take for the same work</title>',
    ...parts,
    text(8, height - LINE - 8, 'Median times on uneven grids: shorter is faster.'),
    text(8, height - 10, `${hardware.cpu}, ${hardware.cores} cores`),
    '</svg>\n',
  ].join('\n');
}

const [input, output] = process.argv.slice(2);
if (!output) throw new Error('Name two files: npx tsx bench/chart.ts in.json out.svg');
writeFileSync(output, draw(JSON.parse(readFileSync(input, 'utf8'))));
