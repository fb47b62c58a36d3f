// Options and short lists as a query string or a flag spells them.
import type { TSchema } from '@sinclair/typebox';

/** A URL's query turns the + of an exponent into a space. */
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+ -]?\d+)?$/i;

export function numberOrText(text: string): number | string {
  return DECIMAL.test(text.trim()) ? Number(text.trim().replace(' ', '+')) : text;
}

export function splitList(text: string): string[] {
  return text === '' ? [] : text.split(',').map((item) => item.trim());
}

/** An option from a query or a flag. Text that is not plainly of its type stays text, for the check to refuse. */
export function fromText(schema: TSchema, text: string): unknown {
  if (schema.type === 'array') return splitList(text);
  if (schema.type === 'number' || schema.type === 'integer' || schema.anyOf) return numberOrText(text);
  if (schema.type === 'boolean' && (text === 'true' || text === 'false')) return text === 'true';
  return text;
}
