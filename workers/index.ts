import { workerData } from 'piscina';
import { createWorker } from '../src/pool/worker.ts';

export default createWorker(workerData);
