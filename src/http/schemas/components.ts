// The routes have most of their keys and errors in common. The API's description gives each of them once.
import { isDeepStrictEqual } from 'node:util';
import { forClients, type Parameter } from './parameters.ts';

type Named = Record<string, object>;

interface Operation {
  parameters?: Parameter[];
  requestBody?: { required: boolean; content: Record<string, { schema: { properties?: Named } }> };
  responses: Record<string, { headers?: Named }>;
}

interface Description {
  paths: Record<string, Record<string, Operation>>;
  components: Record<string, Named>;
}

/** A place where a reference may stand for a value, and the component that the value would become. */
interface Slot {
  section: string;
  name: string;
  value: object;
  replace(reference: object): void;
}

function slotsIn<T extends object>(
  section: string,
  holder: Record<string, T> | T[] = {},
  nameOf = (key: string, _value: T) => key,
): Slot[] {
  return Object.entries(holder).map(([key, value]) => ({
    section,
    name: nameOf(key, value),
    value,
    replace: (reference) => Object.assign(holder, { [key]: reference }),
  }));
}

function slotsOf({ parameters, requestBody, responses }: Operation): Slot[] {
  return [
    ...slotsIn('parameters', parameters, (_index, { name }) => name),
    ...slotsIn('schemas', requestBody?.content['application/json']?.schema.properties),
    ...Object.values(responses).flatMap(({ headers }) => slotsIn('headers', headers)),
    ...slotsIn('responses', responses, (status) => `Status${status}`),
  ];
}

export function shareRepeats<T extends object>(original: T): T {
  // Unlike structuredClone, this parts objects that occur twice, which YAML would write as aliases.
  const description: T & Description = JSON.parse(JSON.stringify(original));
  const operations = Object.values(description.paths).flatMap((path) => Object.values(path));
  for (const operation of operations) {
    const { parameters, requestBody } = operation;
    operation.parameters &&= forClients(operation.parameters, requestBody !== undefined);
    // With an id in the query, the body may be empty.
    if (requestBody && parameters?.some(({ name }) => name === 'id')) requestBody.required = false;
  }
  const slots = operations.flatMap(slotsOf);
  for (const { section, name, value, replace } of slots) {
    const alike = slots.filter(
      (other) => other.section === section && other.name === name && isDeepStrictEqual(other.value, value),
    );
    const ownerOfName = description.components[section]?.[name] ?? value;
    if (alike.length === 1 || !isDeepStrictEqual(ownerOfName, value)) continue;
    description.components[section] = { ...description.components[section], [name]: value };
    replace({ $ref: `#/components/${section}/${name}` });
  }
  return description;
}
