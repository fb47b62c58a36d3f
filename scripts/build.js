// Builds dist/: the two WebAssembly modules, the service and the playground.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** Warnings about 64-bit addresses and about vectors in signatures, neither of which leaves a module. */
const QUIET = '--disableWarning 112 --disableWarning 201';

async function compileAssembly(entry, name, flags) {
  const common = '-O3 --noAssert --runtime stub --enable simd --use abort=';
  const args = [
    `src/kernel/assembly/${entry}`,
    '-o',
    `dist/${name}.wasm`,
    ...`${common} ${flags} ${QUIET}`.split(' '),
  ];
  const { error } = await asc.main(args, { stdout: process.stdout, stderr: process.stderr });
  if (error) throw error;
}

/** The licences of what is compiled into the modules. AssemblyScript's holds the Apache text that xjb-as only cites. */
function writeNotices() {
  const files = [
    'xjb-as/LICENSE',
    'xjb-as/NOTICE',
    'xjb-as/LICENSE.Apache-2.0',
    'assemblyscript/NOTICE',
    'assemblyscript/LICENSE',
  ];
  const notices = files.map(
    (file) => `===== ${file} =====\n\n${readFileSync(`node_modules/${file}`, 'utf8')}`,
  );
  writeFileSync('dist/wasm-licenses.txt', notices.join('\n'));
}

rmSync('dist', { recursive: true, force: true });
await compileAssembly(
  'index.ts',
  'kernel',
  '--enable threads --importMemory --sharedMemory --initialMemory 1 --maximumMemory 65536 --noExportMemory',
);
await compileAssembly('text/printer.ts', 'printer', '--initialMemory 2');
writeNotices();
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
chmodSync('dist/src/cli.js', 0o755);
