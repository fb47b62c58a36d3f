// Bundles over what `tsc` wrote, for the two entries that must start quickly: loading TypeBox file by file is slow.
import { build } from 'esbuild';

const COMMON = { bundle: true, format: 'esm', target: 'es2022', allowOverwrite: true, logLevel: 'warning' };

const plugin = (name, setup) => ({ name, setup });

/** `splined/core`: one file with the kernel in it, which imports nothing. */
export function bundleCore(kernel) {
  // Hexadecimal compresses better than Base64, since it keeps the bytes apart.
  const contents = `
    const HEX = '${kernel.toString('hex')}';
    const digit = (k) => (HEX.charCodeAt(k) & 15) + 9 * (HEX.charCodeAt(k) >> 6);
    export function loadModule() {
      const bytes = new Uint8Array(HEX.length / 2);
      for (let k = 0; k < bytes.length; k++) bytes[k] = 16 * digit(2 * k) + digit(2 * k + 1);
      return new WebAssembly.Module(bytes);
    }`;
  const embedKernel = plugin('embed-kernel', ({ onLoad }) =>
    onLoad({ filter: /kernel[\\/]modules\.ts$/ }, () => ({ contents })),
  );
  return build({
    ...COMMON,
    entryPoints: ['src/core.ts'],
    outfile: 'dist/src/core.js',
    platform: 'neutral',
    minify: true,
    banner: {
      js: '/*! splined, MIT licence. It holds code of others: see licenses.txt in the package’s dist folder. */',
    },
    plugins: [embedKernel],
  });
}

/** The command line. The service and the formats' libraries stay outside, and are loaded when they are needed. */
export function bundleCommandLine() {
  const keepOutside = plugin('keep-outside', ({ onResolve }) => {
    onResolve({ filter: /http\/server\.ts$/ }, () => ({ path: '#dist/src/http/server.js', external: true }));
    onResolve({ filter: /^[@a-z]/ }, ({ path, kind }) =>
      kind === 'entry-point' || path.startsWith('@sinclair/typebox') ? undefined : { path, external: true },
    );
  });
  return build({
    ...COMMON,
    entryPoints: ['src/cli/main.ts'],
    outdir: 'dist/src/cli',
    chunkNames: 'chunks/[name]-[hash]',
    platform: 'node',
    splitting: true,
    plugins: [keepOutside],
  });
}
