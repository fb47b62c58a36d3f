// Builds dist/: the two WebAssembly modules, the service and the playground.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';
import { build } from 'esbuild';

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

function writeNotices(target, files) {
  const notices = files.map(
    (file) => `===== ${file} =====\n\n${readFileSync(`node_modules/${file}`, 'utf8')}`,
  );
  writeFileSync(target, notices.join('\n'));
}

function licencesOf(name) {
  const files = readdirSync(`node_modules/${name}`).filter((file) => /^licen[cs]e/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled into the playground, but has no licence file.`);
  return files.map((file) => `${name}/${file}`);
}

async function bundlePlayground() {
  const { metafile } = await build({
    entryPoints: [
      { in: 'src/playground/main.ts', out: 'playground' },
      'src/playground/playground.css',
      'src/playground/index.html',
    ],
    outdir: 'dist/playground',
    loader: { '.html': 'copy' },
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
  });
  const inputs = Object.keys(metafile.outputs['dist/playground/playground.js'].inputs);
  const packages = inputs.flatMap(
    (path) => /node_modules\/((.*node_modules\/)?(@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [],
  );
  writeNotices('dist/playground/licenses.txt', [...new Set(packages)].sort().flatMap(licencesOf));
}

rmSync('dist', { recursive: true, force: true });
await compileAssembly(
  'index.ts',
  'kernel',
  '--enable threads --importMemory --sharedMemory --initialMemory 1 --maximumMemory 65536 --noExportMemory',
);
await compileAssembly('text/printer.ts', 'printer', '--initialMemory 2');
// AssemblyScript's licence holds the Apache text that xjb-as only cites.
writeNotices('dist/wasm-licenses.txt', [
  'xjb-as/LICENSE',
  'xjb-as/NOTICE',
  'xjb-as/LICENSE.Apache-2.0',
  'assemblyscript/NOTICE',
  'assemblyscript/LICENSE',
]);
await bundlePlayground();
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
chmodSync('dist/src/cli.js', 0o755);
