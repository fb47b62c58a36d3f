// From a request in any format to its arrays and checked options.
import type { Static, TObject } from '@sinclair/typebox';
import type { FastifyReply } from 'fastify';
import { besideId } from '../formats/format.ts';
import type { FormatName } from '../formats/index.ts';
import type { Work } from '../pool/work.ts';
import { optionChecker, unknownKey } from '../spline/check-options.ts';
import { type Fields, GRID_ARRAYS } from '../spline/fields.ts';
import { GridOptions } from '../spline/options.ts';
import { Problem } from '../spline/problem.ts';
import { checkId } from '../store/id.ts';
import { admitBody } from './admit.ts';
import type { Endpoint } from './endpoints.ts';
import { merge } from './merge.ts';
import { sortQuery } from './query.ts';
import type { Service } from './service.ts';

/** nx and ny tell of a grid in a Float64 body, which beside an id would be read as points. */
const GRID_KEYS = new Set([...GRID_ARRAYS, ...Object.keys(GridOptions.properties), 'nx', 'ny']);

export interface Intake<Options> {
  arrays: Fields['arrays'];
  options: Options;
}

function checkAlone(id: unknown, ...others: object[]): void {
  if (typeof id !== 'string') return;
  checkId(id);
  for (const other of others) {
    const key = Object.keys(other).find((key) => GRID_KEYS.has(key));
    if (key) throw besideId(key);
  }
}

export function intakeFor<Options extends TObject>(service: Service, endpoint: Endpoint<Options>) {
  const arrayNames: string[] = [...GRID_ARRAYS, ...endpoint.targets];
  const checkOptions = optionChecker(endpoint.options, arrayNames);

  return async (reply: FastifyReply, work: Work, format: FormatName): Promise<Intake<Static<Options>>> => {
    const checked = reply.request.query as Record<string, unknown>;
    checkAlone(checked.id, checked);
    const query = sortQuery(checked, endpoint, format);
    const { reading } = query;
    const body = await admitBody(service, reply, work, { endpoint, format, reading });
    if (body.bytes === 0 && checked.id === undefined) {
      throw new Problem('missing', 'The body is empty. Send a grid: with curl, --data-binary @FILE.');
    }
    const isBare = body.bytes === 0 && format !== 'float64';
    const fields = isBare ? { arrays: {}, options: {} } : await work.decode(format, body, reading);

    const { arrays, options } = await merge(fields, query, work);
    const stray = Object.keys(arrays).find((name) => !arrayNames.includes(name));
    if (stray) throw unknownKey(stray, [...arrayNames, ...Object.keys(endpoint.options.properties)]);
    const intake = { arrays, options: checkOptions(options) };
    checkAlone(options.id, arrays, options);
    return intake;
  };
}
