import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { buffer, text } from 'node:stream/consumers';
import { ROOT } from './project.ts';
import { CLI, cleanEnvironment } from './service.ts';

/** Runs the built command line to its end. */
export async function splined(args, { input = '', cwd = ROOT, command = [process.execPath, CLI] } = {}) {
  const child = spawn(command[0], [...command.slice(1), ...args], { cwd, env: cleanEnvironment() });
  child.stdin.on('error', () => {}).end(input);
  const [bytes, errors, [code]] = await Promise.all([
    buffer(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { code, output: String(bytes), errors, bytes };
}
