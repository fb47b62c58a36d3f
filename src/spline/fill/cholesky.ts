// The steps that factorise the tree of fronts and solve with it. A cheap branch is one step; a front above those is many.
import type { Problem } from '../../grid/problem.ts';
import type { Job } from '../job.ts';
import { entriesOf, FACTOR_COSTS, type Front, type System } from './dissect.ts';

/** In nanoseconds. */
const BRANCH_COST = 8e6;
const SUBSTITUTION_COST = 1;
/** So many branches are factorised side by side, each in memory of its own. */
const LANES = 8;
/** The rows that a block of columns needs stay in the cache. */
const BLOCK_ENTRIES = 2 ** 16;

const isBranch = (front: Front) => front.cost < BRANCH_COST || front.children.length === 0;

/** The branches and the fronts above them, each after its children. */
function inOrder(front: Front): Front[] {
  return isBranch(front) ? [front] : [...front.children.flatMap(inOrder), front];
}

function addElimination(job: Job, { owned, size }: Front, matrix: number): void {
  const width = 4 * Math.ceil(BLOCK_ENTRIES / Math.max(owned, 256) / 4);
  for (let left = 0; owned > 0 && left < size; left += width) {
    const right = Math.min(left + width, size);
    const rowCost = (right - left) * (FACTOR_COSTS.entry + FACTOR_COSTS.product * Math.min(right, owned));
    const pivotRows = left < owned ? right - left : 0;
    if (pivotRows > 0)
      job.add('reduceBlock', { matrix, owned, left, right }, { cost: (rowCost * pivotRows) / 2 });
    const top = left + pivotRows;
    const items = size - top;
    if (items > 0)
      job.add('reduceRows', { matrix, owned, top, left, right }, { items, cost: rowCost * items, grain: 2 });
  }
}

/** `refuse` explains a lost pivot, by its hole's place in the list. */
export function factorise(job: Job, system: System, root: Front, refuse: (hole: number) => Problem): void {
  const { matrixBytes } = job.kernel.exports;
  /** The matrices on the way down from a front lie one after another. */
  const stackBytes = (front: Front, counts: (front: Front) => boolean): number =>
    counts(front)
      ? matrixBytes(front.size) + Math.max(0, ...front.children.map((child) => stackBytes(child, counts)))
      : 0;
  const branches = inOrder(root).filter(isBranch);
  const laneBytes = branches.reduce(
    (most, branch) =>
      Math.max(
        most,
        stackBytes(branch, () => true),
      ),
    0,
  );
  const lanes = branches.slice(0, LANES).map(() => job.take(laneBytes));
  let done = 0;

  function nextBranch(): number {
    if (done % LANES === 0)
      job.sideBySide(() => {
        for (const [k, { address: front, cost }] of branches.slice(done, done + LANES).entries())
          job.add('factorTree', { ...system, front, matrix: lanes[k] ?? 0 }, { cost, refuse });
      });
    return lanes[done++ % LANES] ?? 0;
  }

  /** Gives the address of the front's matrix, which is `free` unless it is a branch. */
  function add(front: Front, free: number): number {
    if (isBranch(front)) return nextBranch();
    const rows = { ...system, front: front.address, matrix: free };
    const cost = FACTOR_COSTS.ownEntry * entriesOf(front);
    job.add('openRows', rows, { items: front.size, cost: cost + front.size ** 2 / 4 });
    for (const child of front.children) {
      const leftover = add(child, free + matrixBytes(front.size));
      const items = child.size - child.owned;
      if (items > 0)
        job.add(
          'addChild',
          { child: child.address, leftover, matrix: free },
          { items, cost: items ** 2 / 2 },
        );
    }
    addElimination(job, front, free);
    job.add('keepRows', rows, { items: front.size, cost: cost / 4, refuse });
    return free;
  }

  add(root, job.take(stackBytes(root, (front) => !isBranch(front))));
}

/** Replaces the right side in `vector` by the solution. */
export function substitute(job: Job, root: Front, vector: number): void {
  const add = (front: Front, back: boolean) => {
    const deep = isBranch(front);
    const cost = SUBSTITUTION_COST * (deep ? front.entries : entriesOf(front));
    job.add('substitute', { front: front.address, vector, deep, back }, { cost });
  };
  const fronts = inOrder(root);
  for (const front of fronts) add(front, false);
  for (const front of fronts.reverse()) if (!isBranch(front)) add(front, true);
  job.sideBySide(() => {
    for (const front of fronts.filter(isBranch)) add(front, true);
  });
}
