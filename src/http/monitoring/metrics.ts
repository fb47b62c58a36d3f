import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Stage } from '../../pool/work.ts';
import type { Service } from '../service.ts';
import { LoopDelay } from './loop-delay.ts';

const SECONDS = [0.0001, 0.0003, 0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30];

/** Every label has few values: a route is its pattern, and what matches no route counts as one. */
export class Metrics {
  readonly registry = new Registry();
  private readonly registers = [this.registry];
  private readonly loopDelay = new LoopDelay();

  private readonly requests = new Counter({
    name: 'splined_requests_total',
    help: 'Requests that have ended. 499: the client hung up.',
    labelNames: ['method', 'route', 'status'],
    registers: this.registers,
  });
  private readonly durations = this.histogram(
    'splined_request_seconds',
    'From arrival to the end of the answer.',
    'route',
  );
  private readonly phases = this.histogram(
    'splined_phase_seconds',
    'Wall time of a request in each phase.',
    'phase',
  );

  constructor({ engine: { arena, pool }, surfaces, settings }: Service) {
    const { cache, lookups } = surfaces;
    this.gauge(
      'splined_queue_depth',
      'Requests waiting for memory, and tasks waiting for a thread.',
      'queue',
      () => ({
        memory: arena.waiting,
        workers: pool.waiting,
      }),
    );
    this.gauge(
      'splined_arena_bytes',
      'The memory budget, and what requests and fitted surfaces hold of it.',
      'kind',
      () => ({
        budget: settings.memoryMb * 2 ** 20,
        requests: arena.zones.usedBytes - cache.bytes,
        cache: cache.bytes,
      }),
    );
    this.gauge(
      'splined_event_loop_delay_seconds',
      'How late the event loop ran in the last 30 to 60 seconds.',
      'percentile',
      () =>
        Object.fromEntries(
          [50, 99, 100].map((percentile) => [percentile, this.loopDelay.seconds(percentile)]),
        ),
    );
    new Counter({
      name: 'splined_cache_total',
      help: 'Look-ups of a stored surface: a hit, or a miss. Misses that come together share one refit.',
      labelNames: ['event'],
      registers: this.registers,
      collect() {
        this.reset();
        for (const [event, count] of Object.entries(lookups)) this.inc({ event }, count);
      },
    });
    new Gauge({
      name: 'process_resident_memory_bytes',
      help: 'Resident memory.',
      registers: this.registers,
      collect() {
        this.set(process.memoryUsage.rss());
      },
    });
  }

  record(
    method: string,
    route: string | undefined,
    status: number,
    ms: number,
    timings?: Map<Stage, number>,
  ): void {
    this.requests.inc({ method: route ? method : 'other', route: route ?? 'other', status });
    this.durations.observe({ route: route ?? 'other' }, ms / 1000);
    for (const [phase, spent] of timings ?? []) this.phases.observe({ phase }, spent / 1000);
  }

  close(): void {
    this.loopDelay.close();
  }

  private histogram(name: string, help: string, label: string): Histogram {
    return new Histogram({ name, help, labelNames: [label], buckets: SECONDS, registers: this.registers });
  }

  private gauge(name: string, help: string, label: string, read: () => Record<string, number>): void {
    new Gauge({
      name,
      help,
      labelNames: [label],
      registers: this.registers,
      collect() {
        for (const [value, amount] of Object.entries(read())) this.set({ [label]: value }, amount);
      },
    });
  }
}
