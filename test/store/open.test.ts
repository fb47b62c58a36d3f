import { expect, it } from 'vitest';
import { FolderStore } from '../../src/store/folder.ts';
import { describeLocation, openStore } from '../../src/store/open.ts';

const open = (location: string) => openStore({ location, folderBytes: 1, log: console });

it.each(['./splined-data', 'redis', 'C:\\data', '/srv/a@b?c'])('takes %s for a folder', (location) => {
  expect(open(location)).toBeInstanceOf(FolderStore);
  expect(describeLocation(location)).toBe(location);
});

it.each([
  ['redis://cache', 'redis://cache'],
  ['redis://:secret@cache:6380/2', 'redis://cache:6380/2'],
  ['REDISS://me:se@cr%2Fet@[::1]:6380', 'rediss://[::1]:6380'],
  ['redis+sentinel://:se@cret@a,[::1]:7/main/2?sentinelPassword=secret', 'redis+sentinel://a,[::1]:7/main/2'],
  ['redis://cache/?family=6&password=se@cret', 'redis://cache/'],
])('describes %s as %s', (location, description) => {
  expect(describeLocation(location)).toBe(description);
});

it.each([
  'redis://',
  'redis://:sec/ret@127.0.0.1:1',
  'redis://:secret%@127.0.0.1:1',
  'redis://localhost:1/secret@127.0.0.1:1',
  'redis://localhost:1?secret@127.0.0.1:1',
  'redis://localhost:1#secret@127.0.0.1:1',
  'redis://:secret@127.0.0.1:1/first',
  'redis://127.0.0.1:1?db=first&password=secret',
  'redis+sentinel://:secret@127.0.0.1:1',
  'redis+sentinel://127.0.0.1:1,/secret',
  'redis+sentinel://localhost:1/secret@127.0.0.1:1/main',
  'postgres://me:secret@127.0.0.1:1',
])('refuses %s, and shows its scheme alone', (location) => {
  expect(() => open(location)).toThrow(/^SPLINED_STORE must be a folder or redis/);
  expect(describeLocation(location)).toMatch(/^[\w+]+:\/\/…$/);
});
