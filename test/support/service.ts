import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/src/cli.js', import.meta.url));

/** The caller's own settings must not reach a service under test. */
export function cleanEnvironment() {
  const isSetting = (name) => /^(SPLINED_.*|HOST|PORT|LOG_LEVEL)$/.test(name);
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !isSetting(name)));
}

/** Sends an object as JSON, and bytes or text as they are. */
export function poster(url) {
  return (path, body, headers = {}) => {
    const isRaw = body === undefined || typeof body === 'string' || ArrayBuffer.isView(body);
    return fetch(url + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: isRaw ? body : JSON.stringify(body),
    });
  };
}

/** Starts the built service as a process of its own, on a free loopback port, with an empty store. */
export async function startService(
  env = {},
  { command = [process.execPath, CLI], cwd = undefined, stdio = [] } = {},
) {
  const folder = mkdtempSync(join(tmpdir(), 'splined-'));
  const [program, ...args] = command;
  const child = spawn(program, args, {
    cwd,
    env: { ...cleanEnvironment(), HOST: '127.0.0.1', PORT: '0', SPLINED_STORE: folder, ...env },
    stdio: ['ignore', 'pipe', 'pipe', ...stdio],
  });
  const exited = once(child, 'close');
  let output = '';
  const url = await new Promise((resolve, reject) => {
    const collect = (chunk) => {
      output = (output + chunk).slice(-(2 ** 20));
      const found = /listening at (http:[^"\s]+)/.exec(chunk);
      if (found) resolve(found[1]);
    };
    child.stdout?.on('data', collect);
    child.stderr?.on('data', collect);
    exited.then(() => reject(new Error(`The service did not start: ${output}`)), reject);
  });

  return {
    url,
    child,
    folder,
    exited,
    /** The last megabyte of its log. */
    output: () => output,
    post: poster(url),
    /** One series of /metrics, named with its labels. */
    async metric(series) {
      const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n');
      const line = lines.find((each) => each.startsWith(`${series} `));
      return line && Number(line.slice(series.length));
    },
    async stop() {
      child.kill('SIGKILL');
      await exited;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
