import { createHash, timingSafeEqual } from 'node:crypto';
import { Problem } from '../../grid/problem.ts';

/** Digests all have one length, so comparing them tells nothing of a key's. */
const digest = (key: string) => createHash('sha256').update(key).digest();

/** A check of the Authorization header. With no keys, everyone passes. */
export function keyChecker(keys: string[]): (authorization: string | undefined) => void {
  const known = keys.map(digest);
  return (authorization) => {
    if (known.length === 0) return;
    const key = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
    const given = digest(key ?? '');
    if (known.filter((each) => timingSafeEqual(each, given)).length > 0) return;
    const fault =
      key === undefined ? 'This service needs a key' : 'The key is not one that this service knows';
    throw new Problem('unauthorized', `${fault}. Send the header "Authorization: Bearer KEY".`);
  };
}
