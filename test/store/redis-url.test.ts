import { expect, it } from 'vitest';
import { parseRedisUrl } from '../../src/store/redis-url.ts';

it.each([
  ['redis://cache', { host: 'cache' }],
  ['redis://me:a%2Fb@[::1]:7/3?db=4', { host: '::1', port: 7, username: 'me', password: 'a/b', db: 3 }],
  ['redis://cache?tls=false&family=6&db=2&password=7', { host: 'cache', family: 6, db: 2, password: '7' }],
  ['redis://cache?tls=true', { host: 'cache', tls: { profile: 'true', servername: 'cache' } }],
  ['rediss://cache?tls=false', { host: 'cache', tls: { servername: 'cache' } }],
  ['rediss://10.0.0.1', { host: '10.0.0.1', tls: {} }],
  [
    'rediss+sentinel://:p@a,b:7/my%20set/1?sentinelPassword=q',
    {
      sentinels: [
        { host: 'a', port: 26379 },
        { host: 'b', port: 7 },
      ],
      name: 'my set',
      db: 1,
      username: '',
      password: 'p',
      sentinelPassword: 'q',
      tls: {},
      sentinelTLS: {},
      enableTLSForSentinelMode: true,
    },
  ],
])('reads %s', (url, options) => {
  expect(parseRedisUrl(url).options).toEqual(options);
});

it('lets no query change how calls are queued and retried', () => {
  expect(parseRedisUrl('redis://cache?enableOfflineQueue=false&retryStrategy=1')).toMatchObject({
    options: { host: 'cache' },
    ignored: ['enableOfflineQueue', 'retryStrategy'],
  });
});
