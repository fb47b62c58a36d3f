// A query is checked as text. A client sees its keys as what they stand for.
import { GRID_ARRAYS } from '../../grid/fields.ts';
import { GridOptions } from '../../grid/options.ts';
import { isNumberList, ReadingKeys } from '../../intake/query-keys.ts';

export interface Parameter {
  name: string;
  in: string;
  required?: boolean;
  schema: object;
}

/** Those that speak of a body or its grid. Beside an id they are refused, with the reason. */
const BODY_KEYS = [...GRID_ARRAYS, ...Object.keys({ ...GridOptions.properties, ...ReadingKeys.properties })];
const NUMBERS = { anyOf: [{ type: 'string' }, { type: 'array', items: { type: 'number' } }] };

export function forClients(parameters: Parameter[], hasBody: boolean): Parameter[] {
  return parameters
    .filter(({ name }) => hasBody || !BODY_KEYS.includes(name))
    .map((parameter) => ({
      ...parameter,
      ...(isNumberList(parameter.name) && { schema: NUMBERS }),
      ...(parameter.name === 'id' && !hasBody && { required: true }),
    }));
}
