// Loaded into a service with --import, to do to its worker threads what a test asks for over IPC.
import { readFileSync } from 'node:fs';

// Workers then listen for messages, and so notice one that comes late.
process.env.PISCINA_DISABLE_ATOMICS = '1';

const workers = new Set();
let doomed = 0;
let longestTurn = 0;
let wanted;
const held = [];

process.on('worker', (worker) => {
  workers.add(worker.once('exit', () => workers.delete(worker)));
  if (doomed > 0 && doomed--) worker.terminate();
});

/** Processor time, in Linux's clock ticks. */
function ticksOf(task) {
  const fields = readFileSync(`${task}/stat`, 'utf8').split(') ')[1].split(' ');
  return Number(fields[11]) + Number(fields[12]);
}

function watchTurns() {
  let before = ticksOf('/proc/thread-self');
  setInterval(() => {
    const now = ticksOf('/proc/thread-self');
    longestTurn = Math.max(longestTurn, now - before);
    before = now;
  }, 5);
  return true;
}

const orders = {
  watchTurns,
  count: () => workers.size,
  /** Ends all workers, and the next `successors` while they start. */
  async kill({ successors = 0 }) {
    doomed = successors;
    await Promise.all([...workers].map((worker) => worker.terminate()));
    return true;
  },
  /** Keeps the next task of this name from its worker, which then counts as busy until it is ended or released. */
  hold({ task }) {
    wanted = task;
    return true;
  },
  /** The main thread's longest turn, and all threads' time. */
  ticks: () => ({ longestTurn, total: ticksOf('/proc/self') }),
  held: () => held.length,
  release() {
    for (const post of held.splice(0)) post();
    return true;
  },
};

const { postMessage } = MessagePort.prototype;
MessagePort.prototype.postMessage = function (...args) {
  const post = () => postMessage.apply(this, args);
  if (!wanted || args[0]?.task?.[0]?.name !== wanted) return post();
  wanted = undefined;
  held.push(post);
};

process.on('message', async (message) => process.send(await orders[message.order](message)));
