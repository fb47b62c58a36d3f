import { enforceArrayLimit, type Fields, type Layout } from '../../grid/fields.ts';
import { pointerTo } from '../../grid/problem.ts';
import type { Room } from '../room.ts';
import { type Block, faultyCell, readRows, survey, widthOf } from './block.ts';
import type { Decimal } from './numbers.ts';

/** The axes that run down the first column and across the first row. */
export function axesOf(layout: Layout) {
  return layout === 'xy' ? (['x', 'y'] as const) : (['y', 'x'] as const);
}

export function readTable(
  table: Block & { axisRow: Block },
  layout: Layout,
  given: Decimal | undefined,
  room: Room,
): Fields['arrays'] {
  const [down, across] = axesOf(layout);
  const width = widthOf(table.axisRow);
  enforceArrayLimit(across, width);
  const { block, count, decimal } = survey(table, given, (rows) => {
    enforceArrayLimit(down, rows);
    enforceArrayLimit('z', rows * width);
  });
  room.expect(width + count + count * width + (width + 1));
  const top = room.take(width);
  const side = room.take(count);
  const z = room.take(count * width);
  const row = room.peek().subarray(0, width + 1);
  const cells = row.subarray(1);

  readRows(table.axisRow, decimal, top, (_index, _row, fault) => {
    if (fault) throw faultyCell(fault, across, pointerTo(across, fault.slot));
  });
  readRows(block, decimal, row, (index, _row, fault) => {
    if (fault?.slot === 0) throw faultyCell(fault, down, pointerTo(down, index));
    if (fault) {
      const node = { [down]: row[0], [across]: top[fault.slot - 1] };
      throw faultyCell(fault, `z at x = ${node.x}, y = ${node.y}`, pointerTo('z', index, fault.slot - 1));
    }
    side[index] = row[0] as number;
    z.set(cells, index * width);
  });
  return {
    [down]: { values: side, shape: [count] },
    [across]: { values: top, shape: [width] },
    z: { values: z, shape: [count, width] },
  };
}
