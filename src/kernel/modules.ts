import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** The path of a file that the build wrote, whether we run from `src/` or from `dist/`. */
export function builtFile(name: string): string {
  return createRequire(import.meta.url).resolve(`#dist/${name}`);
}

export function loadModule(name: 'kernel' | 'printer'): WebAssembly.Module {
  return new WebAssembly.Module(readFileSync(builtFile(`${name}.wasm`)));
}
