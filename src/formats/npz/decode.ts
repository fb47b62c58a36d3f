import { type ArrayName, enforceArrayLimit, type Fields } from '../../grid/fields.ts';
import { enforceLimit } from '../../grid/limits.ts';
import { Problem, pointerTo, quote } from '../../grid/problem.ts';
import { besideId, type Reading } from '../format.ts';
import type { Room } from '../room.ts';
import { openArray, readMembers } from './read-arrays.ts';
import { type Directory, openZip } from './zip-reader.ts';

const REQUIRED: ArrayName[] = ['x', 'y', 'z'];

function nameInFile(name: ArrayName, reading: Reading): string {
  return reading.names?.[name] ?? name;
}

export async function decode(body: Buffer, reading: Reading, room: Room): Promise<Fields> {
  const sources = reading.wanted.map((name) => nameInFile(name, reading));
  const unwanted = reading.wanted.includes('z') || sources.includes('z') ? [] : ['z'];
  const directory = await openZip(body, [...sources, ...unwanted]);
  // Answering from the stored grid would pass over the one in the file without a word.
  if (unwanted.some((name) => directory.members.has(name))) throw besideId('z');
  refuseMissing(directory, reading);
  const { members } = directory;
  const declaredBytes = [...members.values()].reduce((sum, member) => sum + member.declaredBytes, 0);
  enforceLimit('body', declaredBytes, 'The npz file');

  // One array of the file may serve under several names, as in ?x=t&y=t.
  const rolesOf = (source: string) => reading.wanted.filter((name) => nameInFile(name, reading) === source);
  const found = await readMembers(members, room, async (member) => {
    const roles = rolesOf(member.name);
    const array = await openArray(member, pointerTo(...roles.slice(0, 1)));
    for (const role of roles) enforceArrayLimit(role, array.count);
    return array;
  });
  const arrays = [...found].flatMap(([source, array]) => rolesOf(source).map((role) => [role, array]));
  return { arrays: Object.fromEntries(arrays), options: {} };
}

function refuseMissing({ members, listing }: Directory, reading: Reading): void {
  const isRequired = (name: ArrayName) => REQUIRED.includes(name) || reading.names?.[name] !== undefined;
  let missing = reading.wanted.find((name) => isRequired(name) && !members.has(nameInFile(name, reading)));
  // Without this, a misnamed list of regions would stand for the whole domain.
  if (members.size === 0) missing ??= reading.list?.name;
  if (!missing) return;
  const detail = `The npz file has no array ${quote(nameInFile(missing, reading))}. It holds ${listing}. Save one by that name, or pick another with ?${missing}=NAME.`;
  throw new Problem('missing', detail, pointerTo(missing));
}
