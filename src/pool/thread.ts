import type { Piscina } from 'piscina';
import { builtFile } from '../kernel/modules.ts';
import type { Outcome, Task, WorkerData } from './messages.ts';

/** Of one thread: a paused task must go on where it began, and Piscina cannot be told where to run a task. */
type Crew = Piscina<Task[], Outcome[]>;

/** A worker thread, which starts with its first task and comes back whenever and however it dies. */
export class Thread {
  private crew: Crew | undefined;
  private readonly stopped = new Int32Array(new SharedArrayBuffer(4));
  private ending: Promise<void> | undefined;
  private isClosed = false;

  constructor(
    private readonly workerData: Omit<WorkerData, 'stopped'>,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Settles only when the thread has left the tasks, or has ended. */
  async run(tasks: Task[]): Promise<Outcome[]> {
    try {
      return await (this.crew ?? (await this.start())).run(tasks);
    } catch (error) {
      await this.ending;
      throw error;
    }
  }

  /** Makes the task with this id throw when it next gives way. */
  stop(id: number): void {
    Atomics.store(this.stopped, 0, id);
  }

  /** Ends the thread in whatever it is doing. The next task starts another. */
  end(): Promise<void> | undefined {
    if (this.crew) this.ending = this.crew.destroy().catch(this.onError);
    this.crew = undefined;
    return this.ending;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.end();
  }

  private async start(): Promise<Crew> {
    const { Piscina } = await import('piscina');
    if (this.isClosed) throw new Error('The threads have been ended.');
    const crew: Crew = new Piscina({
      filename: builtFile('workers/index.js'),
      workerData: { ...this.workerData, stopped: this.stopped },
      minThreads: 1,
      maxThreads: 1,
      idleTimeout: Number.POSITIVE_INFINITY,
      recordTiming: false,
      // Flags such as --input-type, meant for the program that embeds us, would stop a worker.
      execArgv: [],
    });
    // Piscina replaces no thread that dies while it starts, and its tasks would wait for ever.
    const endIfEmpty = () => this.crew === crew && crew.threads.length === 0 && this.end();
    this.crew = crew.on('error', this.onError).on('workerDestroy', () => setImmediate(endIfEmpty));
    return crew;
  }
}
