// From a query and a body in any format to a request's arrays and checked options.
import { besideId } from '../formats/format.ts';
import type { FormatName } from '../formats/index.ts';
import { optionChecker, unknownKey } from '../grid/check-options.ts';
import { type Fields, GRID_ARRAYS } from '../grid/fields.ts';
import { GridOptions } from '../grid/options.ts';
import type { Origin } from '../grid/origin.ts';
import type { Work } from '../pool/work.ts';
import type { Endpoint, RequestOptions } from './endpoint.ts';
import { joinQueryAndBody } from './join-query-and-body.ts';
import { type Body, openFile } from './open-file.ts';
import { type Query, queryFor } from './query.ts';

/** nx and ny tell of a grid in a Float64 body, which beside an id would be read as points. */
const GRID_KEYS = new Set([...GRID_ARRAYS, ...Object.keys(GridOptions.properties), 'nx', 'ny']);

export interface Intake {
  arrays: Fields['arrays'];
  options: RequestOptions;
  origin: Origin;
  /** The one that the file turned out to have. */
  format: FormatName;
}

/** Refuses whatever speaks of a grid, for a request that names a stored one. */
export function checkNoGrid(keys: object): void {
  const key = Object.keys(keys).find((key) => GRID_KEYS.has(key));
  if (key) throw besideId(key);
}

export function intakeFor(endpoint: Endpoint) {
  const arrayNames: string[] = [...GRID_ARRAYS, ...endpoint.targets];
  const checkOptions = optionChecker(endpoint.options, arrayNames);

  /** `stated` is the format that the sender names, if any. */
  return async (given: Query, body: Body, stated: FormatName | undefined, work: Work): Promise<Intake> => {
    const { file, format } = await openFile(body, stated, given.reading, work);
    const query = queryFor(format, given);
    const isBare = file.bytes === 0 && format !== 'float64';
    const decoded = isBare ? { arrays: {}, options: {} } : await work.decode(format, file, query.reading);
    const { arrays, options, origin } = await joinQueryAndBody(query, decoded, work);
    const stray = Object.keys(arrays).find((name) => !arrayNames.includes(name));
    if (stray) throw unknownKey(stray, [...arrayNames, ...Object.keys(endpoint.options.properties)]);
    const isFlat = format === 'json' && arrays.z?.shape.length === 1;
    return { arrays, options: checkOptions(options), origin: { format, isFlat, ...origin }, format };
  };
}
