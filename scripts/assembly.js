// Compiles the AssemblyScript modules. The compiler is slow, so its output is kept by a hash of all that goes in.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';

const SOURCES = 'src/kernel/assembly';
const CACHE = 'node_modules/.cache/splined';
/** Warnings 112 and 201 are about 64-bit addresses and vectors in signatures, neither of which leaves a module. */
const FLAGS =
  '-O3 --noAssert --runtime stub --enable simd --use abort= --disableWarning 112 --disableWarning 201';

/** The names of each exported function's parameters. */
function signaturesOf(file) {
  const own = [...(file.exports ?? [])].flatMap(([name, { functionTypeNode }]) =>
    functionTypeNode ? [[name, functionTypeNode.parameters.map(({ name }) => name.text)]] : [],
  );
  return [...own, ...(file.exportsStar ?? []).flatMap(signaturesOf)];
}

async function compile(args) {
  const { default: asc } = await import('assemblyscript/asc');
  const output = {};
  const afterInitialize = ({ filesByName }) => {
    output.signatures = signaturesOf(filesByName.get(args[0].replace(/\.ts$/, '')));
  };
  const { error } = await asc.main([...args, '-o', 'module.wasm'], {
    stdout: process.stdout,
    stderr: process.stderr,
    transforms: [{ afterInitialize }],
    writeFile: (_name, bytes) => {
      output.wasm = Buffer.from(bytes).toString('base64');
    },
  });
  if (error) throw new Error(`${args[0]} does not compile: ${error.message}`);
  return output;
}

function hashOf(args) {
  const hash = createHash('sha256').update(args.join(' '));
  const sources = readdirSync(SOURCES, { recursive: true }).filter((name) => name.endsWith('.ts'));
  const tools = ['assemblyscript', 'xjb-as'].map((name) => `node_modules/${name}/package.json`);
  for (const file of [...sources.sort().map((name) => `${SOURCES}/${name}`), ...tools, 'scripts/assembly.js'])
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

export async function compileAssembly(entry, flags) {
  const args = [`${SOURCES}/${entry}`, ...`${FLAGS} ${flags}`.split(' ')];
  const cached = `${CACHE}/${hashOf(args)}.json`;
  if (!existsSync(cached)) {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${cached}.${process.pid}`, JSON.stringify(await compile(args)));
    renameSync(`${cached}.${process.pid}`, cached);
  }
  const { wasm, signatures } = JSON.parse(readFileSync(cached, 'utf8'));
  return { wasm: Buffer.from(wasm, 'base64'), signatures };
}

/** The kernel's signatures as TypeScript, so that a call names its arguments and `tsc` checks them. */
export function declareKernel(signatures) {
  const isRoutine = ([, names]) => /^_?from,_?to\b/.test(names.join());
  const routines = signatures.filter(isRoutine).map(([name, names]) => [name, names.slice(2)]);
  const declare = ([name, names]) =>
    `  ${name}(${names.map((each) => `${each}: number`).join(', ')}): number;`;
  return [
    `// Written by the build, from ${SOURCES}.`,
    `export const PARAMETERS = ${JSON.stringify(Object.fromEntries(routines))} as const;`,
    `export interface KernelExports {\n${signatures.map(declare).join('\n')}\n}\n`,
  ].join('\n');
}
