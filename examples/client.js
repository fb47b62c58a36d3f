// Stores a grid, then reads its surface in JSON and as bare Float64: node client.js [URL]
const url = process.argv[2] ?? 'http://localhost:3000';

/** Sends a Float64Array as it is, and anything else as JSON. */
async function post(route, body) {
  const isBinary = body instanceof Float64Array;
  const response = await fetch(url + route, {
    method: 'POST',
    headers: { 'Content-Type': isBinary ? 'application/octet-stream' : 'application/json' },
    body: isBinary ? body : JSON.stringify(body),
  });
  if (!response.ok) throw new Error((await response.json()).detail);
  return isBinary ? new Float64Array(await response.arrayBuffer()) : response.json();
}

const x = [0, 0.5, 1.5, 2, 3];
const y = [0, 1, 1.5, 2];
const z = x.map((a) => y.map((b) => a ** 3 + a * b ** 2));

const { dx } = await post('/derivatives', { x, y, z });
console.log(`dz/dx at the last node: ${dx.at(-1).at(-1).toFixed(3)}`);

const { id } = await post('/surface', { x, y, z });

const points = Float64Array.of(1, 0.5, 2.5, 2);
const values = await post(`/surface/evaluate?id=${id}`, points);
console.log(`z at (2.5, 2): ${values[1].toFixed(3)}`);

const { integral } = await post('/surface/integrate', { id });
console.log(`volume: ${integral[0].toFixed(3)}`);
