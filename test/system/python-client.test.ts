import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { hog, serviceFor } from '../support/clients.ts';

const UPLOAD = `
import http.client, json, sys
for key, megabytes in [('wrong', 20), ('key', 100), ('key', 20)]:
    piece = b' ' * 2**20
    for body in [piece * megabytes, iter([piece] * megabytes)]:
        connection = http.client.HTTPConnection(sys.argv[1])
        connection.request('POST', '/derivatives', body, {'Content-Type': 'application/json', 'Authorization': 'Bearer ' + key})
        print(json.load(connection.getresponse())['status'])
        connection.close()`;

test('Python, which uploads everything before it reads, gets to see a 401, a 413 and a 503', async () => {
  const settings = { SPLINED_MEMORY_MB: '32', SPLINED_QUEUE_SECONDS: '0.1', SPLINED_STALL_SECONDS: '600' };
  const service = await serviceFor({ ...settings, SPLINED_API_KEYS: 'key' });
  await hog(service, 24, { authorization: 'Bearer key' });
  const output = execFileSync(process.env.PYTHON ?? 'python3', ['-c', UPLOAD, new URL(service.url).host], {
    encoding: 'utf8',
  });
  // Without a declared length, the memory runs out before the body is known to be too large.
  expect(output.trim().split('\n')).toEqual(['401', '401', '413', '503', '503', '503']);
});
