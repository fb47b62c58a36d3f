// Why a request does not get the memory that it asks for.
import { Problem } from '../grid/problem.ts';

const megabytes = (bytes: number) => Math.floor(bytes / 2 ** 20);

export class Busy extends Problem {
  constructor(reason: string) {
    super('busy', `The service's memory is full, and ${reason}. Try again shortly.`);
  }
}

/** The memory would do, but the request's own blocks cut it up. It can be run again once they are moved together. */
export class Cramped extends Busy {
  constructor() {
    super('what is free lies in pieces');
  }
}

export function pastBudget(bytes: number, capacity: number): Problem {
  const detail = `This request needs at least ${megabytes(bytes)} MB, past the ${megabytes(capacity)} MB that the memory budget leaves for one. Send less at a time, or raise SPLINED_MEMORY_MB.`;
  return new Problem('too-large', detail);
}

/** A need that passes is no reason to refuse a request for good. */
export function forNow(refusal: unknown): unknown {
  const isFinal = refusal instanceof Problem && refusal.code === 'too-large';
  return isFinal ? new Busy('this file does not fit beside another that is being read') : refusal;
}
