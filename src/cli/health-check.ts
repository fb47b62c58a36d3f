// The image's health check. Flags of `docker run` reach only the service, so they are read from its command line.
import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { parseArgs } from 'node:util';

function serviceFlags(pid: string): string[] {
  try {
    const words = readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0');
    const isService = words[1] === 'dist/src/cli.js' && readlinkSync(`/proc/${pid}/cwd`) === process.cwd();
    return isService ? words.slice(2) : [];
  } catch {
    return [];
  }
}

const { values } = parseArgs({
  args: readdirSync('/proc').flatMap(serviceFlags),
  options: { host: { type: 'string' }, port: { type: 'string' } },
  strict: false,
});
const { host = process.env.HOST || '127.0.0.1', port = process.env.PORT || '3000' } = values;
const name = { '0.0.0.0': '127.0.0.1', '::': '::1' }[String(host)] ?? String(host);
const answer = await fetch(`http://${name.includes(':') ? `[${name}]` : name}:${port}/health`);
process.exit(answer.ok ? 0 : 1);
