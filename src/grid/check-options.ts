import type { Static, TObject, TSchema } from '@sinclair/typebox';
import { Check } from '@sinclair/typebox/value';
import { Problem, pointerTo, quote } from './problem.ts';

const CLAMPING_HINT =
  ' To clamp an edge, give its slopes in edgeDx or edgeDy instead: 0 stands for a flat edge, as in ?edgeDx=0,0.';

function expectation(schema: TSchema): string {
  if (schema.title) return schema.title;
  if (schema.enum) return `one of ${schema.enum.join(', ')}`;
  if (schema.items?.enum)
    return `a list of one or more of ${schema.items.enum.join(', ')}, each at most once`;
  if (schema.type === 'integer')
    return `a whole number from ${schema.minimum}${schema.maximum ? ` to ${schema.maximum}` : ' up'}`;
  if (schema.type === 'number')
    return `a finite number above 0${schema.maximum ? `, up to ${schema.maximum}` : ''}`;
  if (schema.type === 'boolean') return 'true or false';
  return 'a string that is not empty';
}

/** A user's value, short enough for a message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (!Array.isArray(value)) return 'an object';
  const items = value.slice(0, 8).map((item) => (Array.isArray(item) ? '[…]' : describe(item)));
  return `[${items.join(', ')}${value.length > 8 ? ', …' : ''}]`;
}

/** A secret is not repeated. */
export function mustBe(name: string, schema: TSchema, value: unknown): string {
  return `${name} must be ${expectation(schema)}${schema.writeOnly ? '' : `, but is ${describe(value)}`}.`;
}

export function unknownKey(key: string, known: readonly string[], where = ''): Problem {
  const detail = `${quote(key)} is not a known key${where}. The known keys are ${known.join(', ')}.`;
  return new Problem('unknown-key', detail, pointerTo(key));
}

/** Words are looked up here, since `Check` would hash each item of a list, which takes longer than a small solve. */
function fits(schema: TSchema, value: unknown): boolean {
  if (schema.enum) return schema.enum.includes(value);
  if (!schema.items?.enum) return Check(schema, value);
  if (!Array.isArray(value) || value.length === 0) return false;
  return value.findIndex((word, k) => !fits(schema.items, word) || value.indexOf(word) < k) < 0;
}

/** Makes a strict check of a set of options. `otherKeys` are only for listing beside them in a message. */
export function optionChecker<Schema extends TObject>(
  schema: Schema,
  otherKeys: readonly string[] = [],
): (options: Record<string, unknown>) => Static<Schema> {
  const known = new Map(Object.entries(schema.properties));
  return (options) => {
    for (const key of Object.keys(options)) {
      const option = known.get(key);
      if (!option) throw unknownKey(key, [...otherKeys, ...known.keys()]);
      const value = options[key];
      if (fits(option, value)) continue;
      const items: unknown[] = option.items && Array.isArray(value) ? value : [];
      const hint = key.startsWith('boundary') && value === 'clamped' ? CLAMPING_HINT : '';
      const item = items.findIndex((each) => !fits(option.items, each));
      throw new Problem(
        'invalid-option',
        mustBe(key, option, value) + hint,
        item < 0 ? pointerTo(key) : pointerTo(key, item),
      );
    }
    return options as Static<Schema>;
  };
}
