// The routes that answer with numbers. Each goes one way: decode, check, solve, evaluate, encode.
import type { Static, TObject } from '@sinclair/typebox';
import type { FastifyInstance, FastifySchema } from 'fastify';
import type { Answer } from '../../formats/format.ts';
import type { FormatName } from '../../formats/index.ts';
import { checkGrid, checkValues } from '../../spline/check-grid.ts';
import { checkTarget, checkTargets } from '../../spline/check-targets.ts';
import { derive } from '../../spline/derive.ts';
import { evaluate } from '../../spline/evaluate.ts';
import { type Fitted, fit, isFitted, type Purpose } from '../../spline/fit.ts';
import type { Grid } from '../../spline/grid.ts';
import { integrate } from '../../spline/integrate.ts';
import type { Job } from '../../spline/job.ts';
import { Problem } from '../../spline/problem.ts';
import { type Result, sizeOf } from '../../spline/result.ts';
import { type ComputeOptions, DERIVATIVES, type Endpoint, EVALUATE, INTEGRATE } from '../endpoints.ts';
import { type Intake, intakeFor } from '../intake.ts';
import { answerFormat, requestFormat } from '../negotiate.ts';
import { DERIVATIVES_SCHEMA, EVALUATE_SCHEMA, INTEGRATE_SCHEMA } from '../schemas/compute.ts';
import { sendAnswer } from '../send.ts';
import type { Service } from '../service.ts';
import type { Traffic } from '../traffic.ts';

type Computation<Options> = (job: Job, source: Grid | Fitted, intake: Intake<Options>) => Result;

function fitted(job: Job, source: Grid | Fitted, purpose: Purpose): Fitted {
  return isFitted(source) ? source : fit(job, source, purpose);
}

function checkTable(format: FormatName, { outputs, places }: Result): void {
  if (format === 'csv' && places.kind === 'grid' && outputs.length === 1) return;
  const detail =
    'table asks for a CSV answer with one output on a grid. Send "Accept: text/csv" and name one in outputs, or leave table out.';
  throw new Problem('conflict', detail, '/table');
}

export function computeRoutes(app: FastifyInstance, service: Service, traffic: Traffic): void {
  const { surfaces, settings } = service;
  // A reader's progress shows in larger steps than an uploader's, since the system buffers megabytes for it.
  const stallMs = 3000 * settings.stallSeconds;

  function post<Options extends TObject>(
    url: string,
    schema: FastifySchema,
    endpoint: Endpoint<Options>,
    compute: Computation<Static<Options>>,
  ) {
    const readIntake = intakeFor(service, endpoint);
    app.post(url, { schema }, ({ headers }, reply) =>
      traffic.serve(reply, async (work) => {
        const from = requestFormat(headers);
        const to = answerFormat(headers, from);
        const intake = await readIntake(reply, work, from);
        const options: ComputeOptions = intake.options;
        const source =
          options.id === undefined
            ? checkGrid(intake.arrays, options)
            : (await surfaces.open(options.id, work)).fitted;

        const { outputs, shape, places } = await work.run((job) => {
          if (!isFitted(source)) checkValues(job, source);
          const result = compute(job, source, intake);
          if (options.table) checkTable(to, result);
          return result;
        });

        const answer: Answer = {
          outputs: outputs.map(({ name, address }) => ({
            name,
            values: work.kernel.floats(address, sizeOf(shape)),
          })),
          shape,
          places,
          table: options.table,
        };
        if (endpoint.route === 'derivatives') {
          answer.algorithm = source.algorithm;
          answer.flat = from === 'json' && intake.arrays.z?.shape.length === 1;
        }
        await sendAnswer(reply, work, to, answer, stallMs);
      }),
    );
  }

  post('/derivatives', DERIVATIVES_SCHEMA, DERIVATIVES, (job, source, { options }) =>
    derive(job, source, options),
  );

  post('/surface/evaluate', EVALUATE_SCHEMA, EVALUATE, (job, source, { arrays, options }) =>
    evaluate(job, fitted(job, source, 'evaluate'), checkTargets(arrays), options),
  );

  post('/surface/integrate', INTEGRATE_SCHEMA, INTEGRATE, (job, source, { arrays }) =>
    integrate(job, fitted(job, source, 'integrate'), checkTarget(arrays, 'regions')),
  );
}
