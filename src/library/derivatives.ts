import { Type } from '@sinclair/typebox';
import { checkGrid, checkValues } from '../spline/check-grid.ts';
import { derive } from '../spline/derive.ts';
import { GRID_ARRAYS } from '../spline/fields.ts';
import { type Derivative, DerivativeOptions, GridOptions } from '../spline/options.ts';
import { argumentReader, type GridArgument } from './arguments.ts';
import { sharedWorkspace } from './workspace.ts';

const readArgument = argumentReader(GRID_ARRAYS, Type.Composite([GridOptions, DerivativeOptions]));

/** ∂z/∂x, ∂z/∂y and ∂²z/∂x∂y at every node, each flat and in the order of `z`. */
export function derivatives<Name extends Derivative = Derivative>(
  grid: GridArgument & { outputs?: readonly Name[] },
): Record<Name, Float64Array> {
  const workspace = sharedWorkspace();
  return workspace.borrowing(() => {
    const { arrays, options } = readArgument(workspace, grid);
    const checked = checkGrid(arrays, options);
    const result = workspace.run((job) => {
      checkValues(job, checked);
      return derive(job, checked, options);
    });
    return workspace.copyOut(result);
  });
}
