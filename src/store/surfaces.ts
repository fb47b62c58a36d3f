// Stored surfaces: the store keeps the input, and the cache keeps the fit.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { metaOf, type Summary } from '../formats/surface-file/contents.ts';
import { maxFileBytes } from '../formats/surface-file/write.ts';
import type { Grid } from '../grid/grid.ts';
import type { Origin } from '../grid/origin.ts';
import { Problem } from '../grid/problem.ts';
import { type AskOptions, checkStrictly } from '../operations/ask.ts';
import type { Engine } from '../pool/engine.ts';
import type { Work } from '../pool/work.ts';
import { fittedBytes } from '../spline/fit.ts';
import { Space } from '../spline/job.ts';
import { surfaceOf } from '../spline/pipeline.ts';
import { Cache, type Entry } from './cache.ts';
import { fileCost, readStored, unknownSurface } from './catalogue.ts';
import type { Store } from './store.ts';

/** Another replica may have deleted a cached surface. We ask in the background after this, and wait for it after that. */
const RECHECK_MS = 2000;
const TRUSTED_MS = 4000;

interface Load {
  work: Work;
  entry: Promise<Entry>;
}

function summaryOf(grid: Grid): Summary {
  const { nx, ny, domain } = metaOf(grid);
  return { nx, ny, domain };
}

/** All that a stored file keeps of the user's file, so that a surface answers alike before and after a refit. */
function keptOrigin({ origin }: Grid): Origin {
  return { warnings: origin.warnings ?? [] };
}

export class Surfaces {
  readonly cache: Cache;
  readonly lookups = { hit: 0, miss: 0, refit: 0 };
  private readonly loads = new Map<string, Load>();

  constructor(
    readonly store: Store,
    private readonly engine: Engine,
  ) {
    this.cache = new Cache(engine.arena);
  }

  async save(grid: Grid, options: AskOptions, work: Work): Promise<Entry & { isNew: boolean }> {
    const target = await work.lease.allocate(maxFileBytes(grid));
    const { id, length } = await work.perform('writeSurface', { grid, target }, fileCost(target.bytes));
    // Fitting comes first, so that a grid that is refused is never stored.
    const cached = this.pinCached(id, work);
    const isCurrent = cached && isDeepStrictEqual(cached.fitted.origin, keptOrigin(grid));
    const entry = isCurrent ? cached : await this.fit(id, grid, work);
    await work.carryOut(checkStrictly(entry.fitted, options));
    const start = performance.now();
    const isNew = await this.put(id, work.kernel.bytes(target.address, length), work);
    work.spent('store', start);
    entry.seenAt = start;
    this.cache.add(entry);
    return { ...entry, isNew };
  }

  /** The fitted surface, which stays in place until the work's lease is released. */
  async open(id: string, work: Work): Promise<Entry> {
    const cached = this.pinCached(id, work);
    this.lookups[cached ? 'hit' : 'miss']++;
    const entry = cached ?? (await this.awaitLoad(id, work));
    const age = performance.now() - entry.seenAt;
    if (age > TRUSTED_MS) await work.lease.wait(this.recheck(entry));
    else if (age > RECHECK_MS) this.recheck(entry).catch(() => {});
    return entry;
  }

  async delete(id: string): Promise<void> {
    try {
      if (!(await this.store.delete(id))) throw unknownSurface(id);
    } finally {
      this.forget(id);
    }
  }

  private forget(id: string): void {
    this.loads.delete(id);
    this.cache.drop(id);
    this.engine.arena.review();
  }

  private pinCached(id: string, work: Work): Entry | undefined {
    const entry = this.cache.get(id);
    if (entry) this.cache.pin(entry, work.lease);
    return entry;
  }

  /** Always writes, which mends a damaged file. A full store that has the sound file has nothing to refuse. */
  private async put(id: string, file: Buffer, work: Work): Promise<boolean> {
    try {
      return await this.store.put(id, file);
    } catch (error) {
      if (!(error instanceof Problem) || error.code !== 'store-full') throw error;
      await readStored(this.store, id, work).catch(() => Promise.reject(error));
      return false;
    }
  }

  /** The entry comes pinned by `work`, and is not yet in the cache. */
  private async fit(id: string, grid: Grid, work: Work): Promise<Entry> {
    const home = await work.lease.allocateHigh(fittedBytes(work.kernel, grid, 'integrate'));
    const fitted = await work.carryOut(
      surfaceOf({ ...grid, origin: keptOrigin(grid) }, 'integrate', () => new Space(home.address)),
    );
    const entry = { id, fitted, summary: summaryOf(grid), home: work.lease.disown(home), pins: 0, seenAt: 0 };
    this.cache.pin(entry, work.lease);
    return entry;
  }

  private async awaitLoad(id: string, work: Work): Promise<Entry> {
    const load = this.loads.get(id) ?? this.startLoad(id, work.lease.rank);
    const entry = await work.lease.waitForMemory(load.entry);
    this.cache.pin(entry, work.lease);
    for (const [stage, ms] of load.work.timings) work.book(stage, ms);
    // The load gives back its memory first, or the request's next block would leave a gap there.
    await nextTurn();
    return entry;
  }

  /** A load has its own lease, so that it serves the others when the request that caused it hangs up. */
  private startLoad(id: string, rank: number): Load {
    const work = this.engine.begin(rank);
    const isCurrent = () => this.loads.get(id)?.work === work;
    const load = async () => {
      const start = performance.now();
      try {
        const { grid } = await readStored(this.store, id, work);
        work.spent('store', start);
        const entry = await this.fit(id, grid, work);
        this.lookups.refit++;
        entry.seenAt = start;
        if (isCurrent()) this.cache.add(entry);
        return entry;
      } finally {
        if (isCurrent()) this.loads.delete(id);
        // By then all who waited have pinned the entry.
        setImmediate(() => work.lease.release());
      }
    };
    const started = { work, entry: load() };
    this.loads.set(id, started);
    return started;
  }

  private recheck(entry: Entry): Promise<void> {
    const ask = async () => {
      const start = performance.now();
      try {
        if ((await this.store.size(entry.id)) === undefined) {
          this.forget(entry.id);
          throw unknownSurface(entry.id);
        }
        entry.seenAt = start;
      } finally {
        entry.check = undefined;
      }
    };
    entry.check ??= ask();
    return entry.check;
  }
}
