// A worker's side of the pool: it does tasks, and sets a long one aside while others wait.
import { Kernel } from '../kernel/kernel.ts';
import { type Outcome, outcomeOfError, type Task, type WorkerData } from './messages.ts';
import { type Input, TASKS, type TaskName } from './tasks.ts';

/** Long beside a hand-off, and short beside what a client notices. */
const TURN_MS = 10;

/** A task from its start to its end, over as many turns as that takes. */
class Errand {
  private outcome: Promise<Outcome> | undefined;
  private turnEnd = 0;
  private nextTurn: Promise<void> | undefined;
  private resume = () => {};
  private pause = () => {};

  constructor(
    private readonly task: Task,
    private readonly kernel: Kernel,
    private readonly data: WorkerData,
  ) {}

  /** Goes on until the task ends or gives way. */
  takeTurn(): Promise<Outcome> {
    return new Promise((resolve) => {
      this.turnEnd = performance.now() + TURN_MS;
      this.pause = () => resolve({ isPaused: true });
      this.nextTurn = undefined;
      this.resume();
      this.outcome ??= this.attempt(this.task.name, this.task.input);
      this.outcome.then(resolve);
    });
  }

  private async attempt<Name extends TaskName>(name: Name, input: Input<Name>): Promise<Outcome> {
    const turn = { scratch: this.data.scratch, giveWay: () => this.giveWay() };
    try {
      return { value: await TASKS[name](this.kernel, input, turn) };
    } catch (error) {
      return outcomeOfError(error);
    }
  }

  private async giveWay(): Promise<void> {
    this.throwIfStopped();
    if (Atomics.load(this.data.waiting, 0) > 0 && performance.now() > this.turnEnd) {
      this.nextTurn ??= new Promise((resume) => {
        this.resume = resume;
        this.pause();
      });
    }
    await this.nextTurn;
    this.throwIfStopped();
  }

  /** No Problem, which a decoder might catch in order to try another reading. */
  private throwIfStopped(): void {
    if (Atomics.load(this.data.stopped, 0) === this.task.id) throw new Error('The task was stopped.');
  }
}

/** A paused task that the worker does not know, since it is a dead one's successor, starts afresh. */
export function createWorker(data: WorkerData): (tasks: Task[]) => Promise<Outcome[]> {
  const kernel = new Kernel(data.memory, data.module);
  const paused = new Map<number, Errand>();
  return async (tasks) => {
    const outcomes: Outcome[] = [];
    for (const task of tasks) {
      const errand = paused.get(task.id) ?? new Errand(task, kernel, data);
      const outcome = await errand.takeTurn();
      if ('isPaused' in outcome) paused.set(task.id, errand);
      else paused.delete(task.id);
      outcomes.push(outcome);
    }
    return outcomes;
  };
}
