import { expect, test } from 'vitest';
import { readCommand } from '../../src/cli/serve-flags.ts';
import { withDefaults } from '../../src/config/settings.ts';

test('reads every variable of the manual', () => {
  const environment = {
    HOST: '::1',
    PORT: '8000',
    LOG_LEVEL: 'warn',
    SPLINED_WORKERS: '3',
    SPLINED_MEMORY_MB: '512',
    SPLINED_STORE: '/srv/a,b',
    SPLINED_STORE_MB: '7',
    SPLINED_API_KEYS: 'one, two',
    SPLINED_CORS_ORIGINS: 'https://example.com,http://localhost:5173',
    SPLINED_GRACE_SECONDS: '0.5',
  };
  expect(readCommand([], environment)).toEqual({
    host: '::1',
    port: 8000,
    logLevel: 'warn',
    workers: 3,
    memoryMb: 512,
    store: '/srv/a,b',
    storeMb: 7,
    apiKeys: ['one', 'two'],
    corsOrigins: ['https://example.com', 'http://localhost:5173'],
    graceSeconds: 0.5,
  });
});

test('a flag wins, even over a bad variable, and an empty variable is unset', () => {
  const environment = { PORT: 'none', SPLINED_MEMORY_MB: '64', SPLINED_WORKERS: '' };
  expect(readCommand(['--port', '1', '--memory-mb=128'], environment)).toEqual({ port: 1, memoryMb: 128 });
});

test.each([
  ['PORT', '80.5'],
  ['PORT', '0x50'],
  ['PORT', '65536'],
  ['LOG_LEVEL', 'loud'],
  ['SPLINED_WORKERS', '0'],
  ['SPLINED_MEMORY_MB', '2GB'],
  ['SPLINED_MEMORY_MB', '8192'],
  ['SPLINED_CORS_ORIGINS', 'https://example.com/'],
  ['SPLINED_CORS_ORIGINS', 'example.com'],
  ['SPLINED_STALL_SECONDS', '0'],
])('refuses %s=%s by name and value', (name, value) => {
  expect(() => readCommand([], { [name]: value })).toThrow(
    new RegExp(`^${name} must be .*, but is "${value}"\\.$`),
  );
});

test.each([',', ' ', 'sec ret', 'secret,'])(
  'refuses the keys "%s" rather than run open, and does not repeat them',
  (keys) => {
    expect(() => readCommand([], { SPLINED_API_KEYS: keys })).toThrow(
      /^SPLINED_API_KEYS must be a list of keys, each of visible ASCII characters\.$/,
    );
  },
);

test('the library’s settings have the same defaults and checks', () => {
  expect(withDefaults({ storeMb: undefined })).toMatchObject({
    logLevel: 'info',
    store: './splined-data',
    storeMb: 10240,
    apiKeys: [],
  });
  expect(() => withDefaults({ workers: 1.5 })).toThrow(
    'workers must be a whole number from 1 to 64, but is 1.5.',
  );
  expect(() => withDefaults({ apiKey: ['a'] })).toThrow('"apiKey" is not a known key');
});
