// npm runs this on install and before packing. It builds, after making up for what npm left undone.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { env } = process;

// For `npm install -g git+…`, npm runs an install in a temporary clone and then packs the clone. The -g leaks into
// that install, which so fetches no tools, and puts a link to the clone where the package is to be unpacked.
// It would also delete the dependencies that are being unpacked there meanwhile, which is why they are bundled.
const isGlobalFromGit = env.npm_config_global === 'true' && basename(process.cwd()).startsWith('git-clone');
const isLeakedInstall = isGlobalFromGit && env._PACOTE_NO_PREPARE_ !== undefined;

function replaceLinkToClone() {
  const target = join(
    env.npm_config_global_prefix,
    process.platform === 'win32' ? '' : 'lib',
    'node_modules/splined',
  );
  if (!existsSync(target) || realpathSync(target) !== realpathSync('.')) return;
  unlinkSync(target);
  mkdirSync(target);
}

/** They are also missing under NODE_ENV=production. */
function installBuildTools() {
  const flags = '--global=false --location=project --include=dev --ignore-scripts --no-save --no-audit';
  execFileSync(process.execPath, [env.npm_execpath, 'install', ...flags.split(' ')], { stdio: 'inherit' });
}

if (!isLeakedInstall) {
  if (isGlobalFromGit) replaceLinkToClone();
  if (!existsSync('node_modules/assemblyscript')) installBuildTools();
  await import('./build.js');
}
