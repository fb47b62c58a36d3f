import { Type } from '@sinclair/typebox';
import type { Block } from '../kernel/free-list.ts';
import { checkGrid, checkValues } from '../spline/check-grid.ts';
import { checkTarget, checkTargets } from '../spline/check-targets.ts';
import { evaluate } from '../spline/evaluate.ts';
import { GRID_ARRAYS } from '../spline/fields.ts';
import { type Fitted, fit, fittedBytes } from '../spline/fit.ts';
import { integrate } from '../spline/integrate.ts';
import { Space } from '../spline/job.ts';
import { EvaluateOptions, GridOptions, type Output } from '../spline/options.ts';
import {
  argumentReader,
  type EvaluateArgument,
  type GridArgument,
  type IntegrateArgument,
} from './arguments.ts';
import { sharedWorkspace } from './workspace.ts';

const readGrid = argumentReader(GRID_ARRAYS, GridOptions);
const readTargets = argumentReader(['points', 'gridX', 'gridY'], EvaluateOptions);
const readRegions = argumentReader(['regions'], Type.Object({}));

const forgotten = new FinalizationRegistry<Block>((home) => sharedWorkspace().give(home));

/** The spline through a grid, fitted once. It keeps its own copy of the numbers. */
export class Surface {
  #held: { fitted: Fitted; home: Block } | undefined;

  constructor(grid: GridArgument) {
    const workspace = sharedWorkspace();
    this.#held = workspace.borrowing(() => {
      const { arrays, options } = readGrid(workspace, grid);
      const checked = checkGrid(arrays, options);
      const home = workspace.take(fittedBytes(workspace.kernel, checked, 'integrate'));
      try {
        const fitted = workspace.run((job) => {
          checkValues(job, checked);
          return fit(job, checked, 'integrate', new Space(home.address));
        });
        return { fitted, home };
      } catch (error) {
        workspace.give(home);
        throw error;
      }
    });
    forgotten.register(this, this.#held.home, this);
  }

  /** One flat array an output: a number for each point, or the grid's rows one after another. */
  evaluate<Name extends Output = 'z'>(where: EvaluateArgument<Name>): Record<Name, Float64Array> {
    const workspace = sharedWorkspace();
    return workspace.borrowing(() => {
      const { arrays, options } = readTargets(workspace, where);
      const targets = checkTargets(arrays);
      return workspace.copyOut(workspace.run((job) => evaluate(job, this.#fitted, targets, options)));
    });
  }

  /** Over each of `regions`, as [x0, x1, y0, y1], or else over the whole domain. */
  integrate(where: IntegrateArgument = {}): { integral: Float64Array } {
    const workspace = sharedWorkspace();
    return workspace.borrowing(() => {
      const regions = checkTarget(readRegions(workspace, where).arrays, 'regions');
      return workspace.copyOut(workspace.run((job) => integrate(job, this.#fitted, regions)));
    });
  }

  /** Frees the surface's memory now, rather than when it is garbage collected. */
  dispose(): void {
    if (!this.#held) return;
    forgotten.unregister(this);
    sharedWorkspace().give(this.#held.home);
    this.#held = undefined;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  get #fitted(): Fitted {
    if (!this.#held) throw new Error('This surface has been disposed of. Make a new one from the grid.');
    return this.#held.fitted;
  }
}
