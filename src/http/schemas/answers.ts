import { type TSchema, Type } from '@sinclair/typebox';
import { PROBLEM_TYPE, PROBLEMS } from '../answer/problems.ts';
import { EXAMPLE_PROBLEM } from './examples.ts';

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
  },
  { $id: 'Problem', examples: [EXAMPLE_PROBLEM] },
);

export const WARNINGS_HEADER = {
  'Splined-Warnings': Type.String({ description: 'The codes of the grid’s warnings, if it has any.' }),
};

export function answerOf(description: string, schema: TSchema, type = 'application/json') {
  return { description, content: { [type]: { schema } } };
}

export function problemAnswers(...statuses: number[]) {
  const describe = (status: number) => {
    const codes = Object.entries(PROBLEMS).filter(([, [own]]) => own === status);
    return `A problem with the code ${codes.map(([code]) => `\`${code}\``).join(' or ')}.`;
  };
  return Object.fromEntries(
    statuses.map((status) => [status, answerOf(describe(status), Type.Ref('Problem#'), PROBLEM_TYPE)]),
  );
}
