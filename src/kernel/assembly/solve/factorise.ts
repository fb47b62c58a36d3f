// Factorises a plan's rows in place.
import { Plan } from './plan';

export function scaleRightSide(plan: Plan, k: i32, last: i32, factor: f64): void {
  const row = plan.row(k);
  row.before *= factor;
  row.after *= factor;
  if (k === 0) plan.firstGiven *= factor;
  if (k === last) plan.lastGiven *= factor;
}

/** LU factors of de Boor's system, with each row divided by its pivot so that the sweeps divide nowhere. */
export function factoriseFull(plan: Plan): void {
  let upper: f64 = 0;
  for (let k = 0, nodes = plan.nodes; k < nodes; k++) {
    const row = plan.row(k);
    const scale = 1 / (1 - row.lower * upper);
    inline.always(scaleRightSide(plan, k, nodes - 1, scale));
    row.lower *= scale;
    row.upper = upper = row.upper * scale;
  }
}

/**
 * Puts each odd row into its even neighbours, which leaves the paper's half-size system, and factorises that.
 * The odd rows stay as they are: they are the rest formulas.
 */
export function factoriseReduced(plan: Plan): void {
  let upper: f64 = 0;
  for (let k = 0, nodes = plan.nodes; k < nodes; k += 2) {
    const row = plan.row(k);
    // At an end the missing neighbour has weight 0, so any row can stand in for it.
    const oddBefore = plan.row(max(k - 1, 0));
    const oddAfter = plan.row(min(k + 1, nodes - 1));
    const lower = -row.lower * oddBefore.lower;
    const diagonal = 1 - row.lower * oddBefore.upper - row.upper * oddAfter.lower;
    const scale = 1 / (diagonal - lower * upper);
    inline.always(scaleRightSide(plan, k, nodes - 1, scale));
    upper = -row.upper * oddAfter.upper * scale;
    row.oddBefore = row.lower * scale;
    row.oddAfter = row.upper * scale;
    row.lower = lower * scale;
    row.upper = upper;
  }
}
