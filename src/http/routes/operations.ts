// A route for each operation. All go one way: admit, decode, check, compute, encode.
import type { FastifyInstance, RouteHandlerMethod } from 'fastify';
import { answerFormatOf } from '../../formats/index.ts';
import { checkGrid } from '../../grid/check-grid.ts';
import { answerOf, fittingFormat } from '../../intake/answer.ts';
import { endpointOf } from '../../intake/endpoint.ts';
import { ask } from '../../operations/ask.ts';
import { OPERATIONS } from '../../operations/index.ts';
import { setServerTiming, setWarnings } from '../answer/headers.ts';
import { sendAnswer } from '../answer/send.ts';
import { acceptedFormats } from '../request/negotiate.ts';
import { requestReader } from '../request/read-request.ts';
import type { RequestTracker } from '../request/tracker.ts';
import { operationSchemas } from '../schemas/operations.ts';
import type { Service } from '../service.ts';

export function operationRoutes(app: FastifyInstance, service: Service, tracker: RequestTracker): void {
  const { surfaces, settings } = service;
  // A reader's progress shows in larger steps than an uploader's, since the system buffers megabytes for it.
  const stallMs = 3000 * settings.stallSeconds;

  for (const operation of OPERATIONS) {
    const endpoint = endpointOf(operation, true);
    const readRequest = requestReader(service, endpoint);
    const handler: RouteHandlerMethod = ({ headers }, reply) =>
      tracker.serve(reply, async (work) => {
        // An Accept that nothing fits is refused before the body is read.
        if ('outputs' in operation.gives) acceptedFormats(headers, 'json');
        const intake = await readRequest(reply, work);
        const { arrays, options, origin } = intake;
        const source =
          options.id === undefined
            ? work.timed('check', () => checkGrid(arrays, options, origin))
            : (await surfaces.open(options.id, work)).fitted;
        const result = await work.carryOut(ask(operation, source, arrays, options));
        if ('report' in result) {
          setServerTiming(setWarnings(reply, result.warnings), work);
          return result.report;
        }
        const accepted = acceptedFormats(headers, answerFormatOf(intake.format));
        const to = fittingFormat(work.kernel, result, accepted, intake);
        const answer = answerOf(work.kernel, result, to, intake);
        await sendAnswer(setWarnings(reply, result.warnings), work, to, answer, stallMs);
        return undefined;
      });
    const { post, get } = operationSchemas(operation, endpoint);
    app.post(operation.path, { schema: post }, handler).get(operation.path, { schema: get }, handler);
  }
}
