import { Piscina } from 'piscina';
import { builtFile } from '../kernel/modules.ts';
import type { Assignment, Outcome, WorkerData } from './messages.ts';

type Crew = Piscina<Assignment, Outcome[]>;

/** A fixed number of worker threads, which come back whenever and however they die. */
export class Threads {
  private crew: Crew | undefined;
  private isClosed = false;

  constructor(
    private readonly workerData: WorkerData,
    private readonly count: number,
    private readonly onError: (error: unknown) => void,
  ) {}

  async run(assignment: Assignment): Promise<Outcome[]> {
    if (this.isClosed) throw new Error('The threads have been ended.');
    this.crew ??= this.start();
    return this.crew.run(assignment);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.dismiss();
  }

  private start(): Crew {
    const crew: Crew = new Piscina({
      filename: builtFile('workers/index.js'),
      workerData: this.workerData,
      minThreads: this.count,
      maxThreads: this.count,
      idleTimeout: Number.POSITIVE_INFINITY,
      stricterFIFO: true,
      recordTiming: false,
      // Flags such as --input-type, meant for the program that embeds us, would stop a worker.
      execArgv: [],
    });
    // Piscina replaces no thread that dies while it starts. With none left, its tasks would wait for ever.
    const dismissIfEmpty = () => {
      if (this.crew === crew && crew.threads.length === 0) this.dismiss().catch(this.onError);
    };
    return crew.on('error', this.onError).on('workerDestroy', () => setImmediate(dismissIfEmpty));
  }

  /** Fails the tasks that still wait. */
  private async dismiss(): Promise<void> {
    const { crew } = this;
    this.crew = undefined;
    await crew?.destroy();
  }
}
