// Builds dist/: the two WebAssembly modules, the service, the bundles and the playground.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compileAssembly, declareKernel } from './assembly.js';
import { bundleCommandLine, bundleCore } from './bundles.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function writeNotices(target, files) {
  const notices = files.map(
    (file) => `===== ${file} =====\n\n${readFileSync(`node_modules/${file}`, 'utf8')}`,
  );
  writeFileSync(target, notices.join('\n'));
}

function licencesOf(name) {
  const files = readdirSync(`node_modules/${name}`).filter((file) => /^licen[cs]e/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file.`);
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

const IN_SHARED_MEMORY =
  '--enable threads --importMemory --sharedMemory --initialMemory 1 --maximumMemory 65536 --noExportMemory';
const kernel = await compileAssembly('index.ts', IN_SHARED_MEMORY);
const mathematics = await compileAssembly('mathematics.ts', IN_SHARED_MEMORY);
const printer = await compileAssembly('text/printer.ts', '--initialMemory 2');
rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
writeFileSync('dist/kernel.wasm', kernel.wasm);
writeFileSync('dist/printer.wasm', printer.wasm);
writeFileSync('src/kernel/signatures.ts', declareKernel(kernel.signatures));
// Of what is compiled or bundled into our files. AssemblyScript's licence holds the Apache text that xjb-as only cites.
writeNotices('dist/licenses.txt', [
  ...licencesOf('@sinclair/typebox'),
  'xjb-as/LICENSE',
  'xjb-as/NOTICE',
  'xjb-as/LICENSE.Apache-2.0',
  'assemblyscript/NOTICE',
  'assemblyscript/LICENSE',
]);
await bundlePlayground();
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
await Promise.all([bundleCore(mathematics.wasm), bundleCommandLine()]);
chmodSync('dist/src/cli.js', 0o755);
