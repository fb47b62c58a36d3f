// Builds the tree of fronts a level at a time. The kernel's fill/front.ts says what a front is.
import type { Kernel } from '../../kernel/kernel.ts';
import { type Procedure, run } from '../procedure.ts';

/** In nanoseconds: for each hole of a region, and each member of its parent. */
const SPLIT_COST = 15;
/** For each entry of a front's matrix, each entry in its own columns, each multiplication and each own hole. */
export const FACTOR_COSTS = { entry: 3, ownEntry: 4, product: 0.15, hole: 150 };

/** The places of a front's fields in the kernel's record. */
const FIELD = { start: 0, middle: 1, own: 2, end: 3, size: 4, parent: 5, children: 6, members: 7, factor: 8 };

/** The addresses of the table's description and of the list of its holes. */
export interface System {
  lattice: number;
  holes: number;
}

export interface Front {
  address: number;
  owned: number;
  size: number;
  children: Front[];
  /** Of it and all below it: the cost of factorising them, and the entries of their factor. */
  cost: number;
  entries: number;
}

interface Region {
  start: number;
  end: number;
  parent: Front | undefined;
}

export function entriesOf({ owned, size }: Front): number {
  return owned * (size - (owned - 1) / 2);
}

function costOf(front: Front): number {
  const { entry, ownEntry, product, hole } = FACTOR_COSTS;
  const entries = front.size ** 2 / 2;
  return (entry + product * front.owned) * entries + ownEntry * entriesOf(front) + hole * front.owned;
}

function addUp(front: Front): Front {
  const [first, second] = front.children.map(addUp);
  front.cost = costOf(front) + (first?.cost ?? 0) + (second?.cost ?? 0);
  front.entries = entriesOf(front) + (first?.entries ?? 0) + (second?.entries ?? 0);
  return front;
}

/** All of the kernel's memory as words, of which a front's fields are some. */
function fieldsIn(kernel: Kernel) {
  const words = new Uint32Array(kernel.memory.buffer);
  return {
    get: (front: number, field: number) => words[front / 4 + field] ?? 0,
    set(front: number, field: number, value: number) {
      words[front / 4 + field] = value;
    },
  };
}

/** Makes a front of each region, with memory for its factor, and gives the halves that they leave. */
function* addLevel(kernel: Kernel, system: System, regions: Region[]): Procedure<[Front[], Region[]]> {
  const frontBytes = kernel.exports.frontBytes();
  const records = yield* run((job) => job.take(frontBytes * regions.length));
  let fields = fieldsIn(kernel);
  let cost = 0;
  const fronts = regions.map(({ start, end, parent }, k): Front => {
    const front = { address: records + frontBytes * k, owned: 0, size: 0, children: [], cost: 0, entries: 0 };
    fields.set(front.address, FIELD.start, start);
    fields.set(front.address, FIELD.end, end);
    fields.set(front.address, FIELD.parent, parent?.address ?? 0);
    fields.set(front.address, FIELD.children, 0);
    if (parent?.children.push(front) === 1) fields.set(parent.address, FIELD.children, front.address);
    cost += SPLIT_COST * (end - start + (parent?.size ?? 0));
    return front;
  });
  const level = { ...system, fronts: records };
  yield* run((job) => job.add('splitFronts', level, { items: fronts.length, cost }));

  const halves: Region[] = [];
  let bytes = 0;
  for (const front of fronts) {
    const field = (place: number) => fields.get(front.address, place);
    const [start, middle, own] = [field(FIELD.start), field(FIELD.middle), field(FIELD.own)];
    front.owned = field(FIELD.end) - own;
    front.size = field(FIELD.size);
    bytes += 4 * (front.size + entriesOf(front));
    if (own > start)
      halves.push({ start, end: middle, parent: front }, { start: middle, end: own, parent: front });
  }
  let free = yield* run((job) => job.take(bytes));
  fields = fieldsIn(kernel);
  for (const front of fronts) {
    fields.set(front.address, FIELD.members, free);
    fields.set(front.address, FIELD.factor, free + 4 * front.size);
    free += 4 * (front.size + entriesOf(front));
  }
  yield* run((job) => job.add('findBorders', level, { items: fronts.length, cost: cost / 3 }));
  return [fronts, halves];
}

/** Puts the list of holes into the order of their elimination, and gives the tree's root. */
export function* dissect(kernel: Kernel, system: System, count: number): Procedure<Front> {
  let [[root], regions] = yield* addLevel(kernel, system, [{ start: 0, end: count, parent: undefined }]);
  while (regions.length > 0) [, regions] = yield* addLevel(kernel, system, regions);
  return addUp(root as Front);
}
