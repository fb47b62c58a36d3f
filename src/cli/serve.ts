import { type Address, DEFAULT_ADDRESS, type ServerSettings } from '../config/settings.ts';

const LISTEN_ADVICE: Record<string, string> = {
  EADDRINUSE: 'the port is already in use. Stop what uses it, or pick another with --port.',
  EACCES: 'this user may not use that port. Pick another with --port.',
};

/** npm and npx pass a signal only to the shell between us, and Debian's dies of it without passing it on. */
const NPM_COMMAND = /^['"]?(splined|node dist\/src\/cli\.js)['"]?( [^&]*)?$/;
const npmShell = NPM_COMMAND.test(process.env.npm_lifecycle_script ?? '') ? process.ppid : undefined;
const SHELL_CHECK_MS = 200;

/** A signal may come twice, from a terminal and from npm, so a second one does not cut the grace short. */
function untilStopped(): Promise<unknown> {
  return new Promise((stop) => {
    process.on('SIGTERM', stop).on('SIGINT', stop);
    if (npmShell) setInterval(() => process.ppid !== npmShell && stop(undefined), SHELL_CHECK_MS);
  });
}

export async function serve(given: Partial<Address & ServerSettings>): Promise<void> {
  const { host, port, ...settings } = { ...DEFAULT_ADDRESS, ...given };
  // Loaded late, so that --help and a bad flag answer at once.
  const { createServer } = await import('../http/server.ts');
  const server = createServer(settings);
  await server.ready();
  const stopped = untilStopped();
  await server.listen({ host, port }).catch((error: NodeJS.ErrnoException) => {
    const advice = LISTEN_ADVICE[error.code ?? ''] ?? `${error.code ?? error.message}. Check --host.`;
    throw new Error(`Cannot listen on ${host}:${port}: ${advice}`);
  });
  await stopped;
  await server.close();
  process.exit(0);
}
