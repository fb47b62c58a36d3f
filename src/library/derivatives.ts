import { checkGrid } from '../grid/check-grid.ts';
import { GRID_ARRAYS } from '../grid/fields.ts';
import { type Derivative, GridOptions, type NodeOutput } from '../grid/options.ts';
import { AskOptions, ask } from '../operations/ask.ts';
import { derivatives as operation } from '../operations/derivatives.ts';
import { argumentReader } from './arguments.ts';
import { copyOut } from './results.ts';
import type { DerivativesArgument, Outputs } from './types.ts';
import { sharedWorkspace } from './workspace.ts';

const readArgument = argumentReader<DerivativesArgument>(
  GRID_ARRAYS,
  [GridOptions, AskOptions, operation.options],
  ['origin', 'into'],
);

/** ∂z/∂x, ∂z/∂y and ∂²z/∂x∂y at every node, each flat and in the order of `z`. */
export function derivatives<Output extends NodeOutput = Derivative>(
  grid: DerivativesArgument<Output>,
): Outputs<Output> {
  const workspace = sharedWorkspace();
  return workspace.borrowing(() => {
    const { arrays, options } = readArgument(workspace, grid);
    const result = workspace.carryOut(
      ask(operation, checkGrid(arrays, options, options.origin), arrays, options),
    );
    return copyOut(workspace.kernel, result, options.into) as Outputs<Output>;
  });
}
