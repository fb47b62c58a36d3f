// A client whose types come from the API's description. In a project of your own:
//   npm install openapi-fetch && npx openapi-typescript openapi.yaml -o splined-api.d.ts
import createClient from 'openapi-fetch';
import type { paths } from './splined-api.js';

const client = createClient<paths>({ baseUrl: process.argv[2] ?? 'http://localhost:3000' });
// z = x² + xy + y
const grid = { x: [0, 1, 3], y: [0, 2], z: [0, 2, 1, 5, 9, 17] };

const sent = await client.POST('/surface/evaluate', {
  body: { ...grid, pointsX: [0.5, 1.5], pointsY: [1, 1.5], digits: 6 },
});
if (sent.error) throw new Error(sent.error.detail);
console.log(`z: ${JSON.stringify(sent.data.z)}`);

const stored = await client.POST('/surface', { body: grid });
if (stored.error) throw new Error(stored.error.detail);
const { id } = stored.data;

for (const gridX of [[1, 2], [7]]) {
  const { data, error } = await client.GET('/surface/evaluate', {
    params: { query: { id, gridX, gridY: [0, 2], outputs: ['z', 'dx'], digits: 6 } },
  });
  console.log(
    error ? `refused: ${error.code}` : `z: ${JSON.stringify(data.z)}, dx: ${JSON.stringify(data.dx)}`,
  );
}
