// The pass over lines with holes. One column alone would use an eighth of each cache line that it fetched, so lines
// are copied out of their plane a tile at a time.
import { NO_FAULT } from '../memory';
import { End, Plan } from './plan';
import { haveSameHoles, runBytes, solveRuns } from './runs';

const TILE_LINES = 8;

function tileBytes(nodes: i32, lineCount: i32): i32 {
  return 8 * nodes * min(lineCount, TILE_LINES);
}

export function runsBytes(nodes: i32, lineCount: i32): i32 {
  return runBytes(nodes) + 2 * tileBytes(nodes, lineCount);
}

/** Strides count numbers. */
function copyTile(
  lines: i32,
  nodes: i32,
  source: usize,
  sourceLine: i32,
  sourceNode: i32,
  target: usize,
  targetLine: i32,
  targetNode: i32,
): void {
  for (let k = 0; k < nodes; k++, source += 8 * sourceNode, target += 8 * targetNode) {
    for (
      let left = lines, from = source, to = target;
      left > 0;
      left--, from += 8 * sourceLine, to += 8 * targetLine
    )
      store<f64>(to, load<f64>(from));
  }
}

/**
 * Solves the lines of `values`, and those of `otherValues` unless that is 0. An item is `groupLines` lines, and has
 * `runsBytes` of `room`. An end at a hole takes the condition `atHole`. The other arguments are as for `sweepBands`.
 * Faults at twice an index of the values, plus 1 if it is of the others.
 */
export function sweepRuns(
  from: i32,
  to: i32,
  axis: Plan,
  values: usize,
  otherValues: usize,
  slopes: usize,
  otherSlopes: usize,
  given: usize,
  otherGiven: usize,
  lineCount: i32,
  lineStride: i32,
  nodeStride: i32,
  atHole: End,
  groupLines: i32,
  room: usize,
): i32 {
  const nodes = axis.nodes;
  const buffer = room + usize(from) * runsBytes(nodes, lineCount);
  const tile = buffer + runBytes(nodes);
  const toOther = otherValues ? tileBytes(nodes, lineCount) : 0;
  for (
    let first = from * groupLines, end = min(to * groupLines, lineCount);
    first < end;
    first += TILE_LINES
  ) {
    const lines = min(TILE_LINES, end - first);
    const at = usize(first * lineStride) << 3;
    copyTile(lines, nodes, values + at, lineStride, nodeStride, tile, nodes, 1);
    if (otherValues)
      copyTile(lines, nodes, otherValues + at, lineStride, nodeStride, tile + toOther, nodes, 1);
    for (let k = first, line = tile; k < first + lines; k++, line += 8 * nodes) {
      const other = line + toOther;
      const ends = given ? given + 8 * k : 0;
      const otherEnds = given && otherValues ? otherGiven + 8 * k : ends;
      const isPair = other === line || haveSameHoles(line, other, nodes);
      let fault = solveRuns(
        axis,
        line,
        isPair ? other : line,
        ends,
        isPair ? otherEnds : ends,
        lineCount,
        atHole,
        buffer,
      );
      if (!isPair && fault === NO_FAULT)
        fault = solveRuns(axis, other, other, otherEnds, otherEnds, lineCount, atHole, buffer) | 1;
      if (fault !== NO_FAULT) return 2 * (k * lineStride + (fault >> 1) * nodeStride) + (fault & 1);
    }
    copyTile(lines, nodes, tile, nodes, 1, slopes + at, lineStride, nodeStride);
    if (otherValues)
      copyTile(lines, nodes, tile + toOther, nodes, 1, otherSlopes + at, lineStride, nodeStride);
  }
  return NO_FAULT;
}
