// Writes openapi.yaml from the route schemas.
import { writeFileSync } from 'node:fs';
import { createServer } from '../src/index.ts';

const server = createServer({ logLevel: 'silent', workers: 1 });
await server.ready();
writeFileSync(new URL('../openapi.yaml', import.meta.url), server.swagger({ yaml: true }));
await server.close();
