import { type TSchema, Type } from '@sinclair/typebox';
import { Problem } from '../../grid/problem.ts';
import { documentOf, PROBLEM_TYPE, PROBLEMS } from '../answer/problems.ts';
import { EXAMPLE_PROBLEMS } from './examples.ts';

export const ProblemDocument = Type.Object(
  {
    status: Type.Integer(),
    title: Type.String(),
    detail: Type.String({ description: 'What is wrong, and what to do about it.' }),
    code: Type.String({
      enum: Object.keys(PROBLEMS),
      description: Object.entries(PROBLEMS)
        .map(([code, [status, meaning]]) => `- \`${code}\` (${status}): ${meaning}`)
        .join('\n'),
    }),
    pointer: Type.Optional(
      Type.String({ description: 'A JSON Pointer to the faulty value, as if the request were nested JSON.' }),
    ),
    choices: Type.Optional(
      Type.Array(
        Type.Object({
          option: Type.String(),
          name: Type.Optional(Type.String({ description: 'For `select`: the dimension or column.' })),
          values: Type.Array(Type.String()),
        }),
        {
          description:
            'Where a file leaves a sheet, column, array or slice open: up to 2000 values for each option.',
        },
      ),
    ),
  },
  { $id: 'Problem' },
);

export const WARNINGS_HEADER = {
  'Splined-Warnings': Type.String({ description: 'The codes of the grid’s warnings, if it has any.' }),
};

export function answerOf(description: string, schema: TSchema, type = 'application/json') {
  return { description, content: { [type]: { schema } } };
}

function problemAnswer(status: number) {
  const codes = Object.entries(PROBLEMS).filter(([, [own]]) => own === status);
  const examples = EXAMPLE_PROBLEMS.map((parts) => documentOf(new Problem(...parts)));
  return {
    description: `A problem with the code ${codes.map(([code]) => `\`${code}\``).join(' or ')}.`,
    content: {
      [PROBLEM_TYPE]: {
        schema: Type.Ref('Problem#'),
        example: examples.find((each) => each.status === status),
      },
    },
  };
}

export function problemAnswers(...statuses: number[]) {
  return Object.fromEntries(statuses.map((status) => [status, problemAnswer(status)]));
}
