import * as Type from '@sinclair/typebox';
import { checkGrid } from '../grid/check-grid.ts';
import { GRID_ARRAYS } from '../grid/fields.ts';
import { GridOptions, type Output, type Outside } from '../grid/options.ts';
import type { Warning } from '../grid/warning.ts';
import { AskOptions, ask, checkStrictly } from '../operations/ask.ts';
import { evaluate } from '../operations/evaluate.ts';
import { OPERATIONS } from '../operations/index.ts';
import type { Operation } from '../operations/operation.ts';
import { type PointReader, pointReader } from '../operations/read-point.ts';
import { type Fitted, fittedBytes } from '../spline/fit.ts';
import type { FittedAxis } from '../spline/fit-axis.ts';
import { Space } from '../spline/job.ts';
import { fitGrid, warningsOf } from '../spline/pipeline.ts';
import { argumentReader } from './arguments.ts';
import { CollectedBlock } from './collected-block.ts';
import { copyOut } from './results.ts';
import type { Methods, SurfaceArgument } from './types.ts';
import { warningsInKeys } from './wording.ts';
import { sharedWorkspace } from './workspace.ts';

const DefaultOutside = Type.Object({ outside: evaluate.options.properties.outside });
const readGrid = argumentReader<SurfaceArgument>(
  GRID_ARRAYS,
  [GridOptions, AskOptions, DefaultOutside],
  ['origin'],
);

/** The methods come from the list of operations, in the class's static block. */
const WithMethods = class {} as new () => Methods;

/** The spline through a grid, fitted once. It keeps its own copy of the numbers. */
export class Surface extends WithMethods {
  #held: { fitted: Fitted; home: CollectedBlock; readPoint: PointReader } | undefined;
  readonly #outside: Outside;

  constructor(grid: SurfaceArgument) {
    super();
    const workspace = sharedWorkspace();
    this.#outside = workspace.borrowing(() => {
      const { arrays, options } = readGrid(workspace, grid);
      const { outside = 'error' } = options;
      const checked = checkGrid(arrays, options, options.origin);
      const home = new CollectedBlock(fittedBytes(workspace.kernel, checked, 'any'));
      try {
        const fitted = workspace.carryOut(fitGrid(checked, 'any', () => new Space(home.address)));
        workspace.carryOut(checkStrictly(fitted, options));
        this.#held = { fitted, home, readPoint: pointReader(fitted, outside) };
        return outside;
      } catch (error) {
        home.free();
        throw error;
      }
    });
  }

  static {
    for (const operation of OPERATIONS) {
      const read = argumentReader<{ into?: unknown } & AskOptions>(
        operation.targets,
        [operation.options, AskOptions],
        ['into'],
      );
      function method(this: Surface, argument: unknown = {}): object {
        const workspace = sharedWorkspace();
        return workspace.borrowing(() => {
          const { arrays, options } = read(workspace, argument);
          const asked = ask(operation, this.#alive.fitted, arrays, {
            ...this.#defaultsFor(operation),
            ...options,
          });
          return copyOut(workspace.kernel, workspace.carryOut(asked), options.into);
        });
      }
      Object.defineProperty(Surface.prototype, operation.name, {
        value: method,
        writable: true,
        configurable: true,
      });
    }
  }

  /** The value, or a derivative, at one point. */
  at(x: number, y: number, output: Output = 'z'): number {
    if (typeof x === 'number' && typeof y === 'number') {
      const value = this.#alive.readPoint(x, y, output);
      if (value !== Infinity) return value;
    }
    return Number(this.evaluate({ points: [[x, y]], outputs: [output] })[output][0]);
  }

  /** A copy of the x coordinates, in the order given. */
  get x(): Float64Array {
    return this.#coordinates(this.#alive.fitted.x);
  }

  /** A copy of the y coordinates, in the order given. */
  get y(): Float64Array {
    return this.#coordinates(this.#alive.fitted.y);
  }

  get layout(): 'xy' | 'yx' {
    return this.#alive.fitted.layout;
  }

  get domain(): Record<'x' | 'y', [min: number, max: number]> {
    const { x, y } = this.#alive.fitted;
    return { x: [...x.domain], y: [...y.domain] };
  }

  get warnings(): Warning[] {
    const workspace = sharedWorkspace();
    return warningsInKeys(workspace.borrowing(() => workspace.carryOut(warningsOf(this.#alive.fitted))));
  }

  /** Frees the surface's memory now, rather than when it is garbage collected. */
  dispose(): void {
    this.#held?.home.free();
    this.#held = undefined;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  get #alive() {
    if (!this.#held) throw new Error('This surface has been disposed of. Make a new one from the grid.');
    return this.#held;
  }

  #coordinates({ coordinates, nodes }: FittedAxis): Float64Array {
    return sharedWorkspace().kernel.floats(coordinates, nodes).slice();
  }

  /** The constructor's `outside` holds for each operation whose own `outside` has that value too. */
  #defaultsFor({ options }: Operation): object {
    return options.properties.outside?.enum.includes(this.#outside) ? { outside: this.#outside } : {};
  }
}
