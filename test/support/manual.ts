// Runs the manual's examples. A block of code must print the block that stands right below it, or else nothing.
import { cpSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { emptyFolder, ROOT, readProjectFile, shell } from './project.ts';
import { CLI } from './service.ts';

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

const EXAMPLE = /^```(sh|js|python)\n(.*?)\n```\n(?:\n```(csv|json|text)\n(.*?)\n```)?/gms;
const END = '-- end of example --';

/** These install, start or measure the project, and have tests of their own. */
export const isSetUp = ({ code }) => /^(npm|docker) /.test(code);

export function examplesOf(page) {
  return [...readProjectFile(page).matchAll(EXAMPLE)].map(([, language, code, format, shown = '']) => ({
    language,
    code,
    // A page may spread JSON over several lines.
    shown: format === 'json' ? JSON.stringify(JSON.parse(shown)) : shown,
  }));
}

/** A folder with the sample files, in which the package is installed and the Python client copied. */
function readersFolder() {
  const folder = emptyFolder();
  cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
  cpSync(join(ROOT, 'examples/splined.py'), join(folder, 'splined.py'));
  for (const name of ['bin', 'node_modules']) mkdirSync(join(folder, name));
  symlinkSync(ROOT, join(folder, 'node_modules/splined'));
  symlinkSync(CLI, join(folder, 'bin/splined'));
  // No progress meter, and a refusal cannot hide in the file that -o names.
  writeFileSync(join(folder, '.curlrc'), 'silent\nfail-with-body\n');
  return folder;
}

/** What the commands print on both streams, as a terminal shows it. */
export async function runAsReader(commands, service) {
  const folder = readersFolder();
  const script = `exec 2>&1; PATH="$PWD/bin:$PATH"\n${commands.replaceAll('localhost:3000', new URL(service.url).host)}`;
  try {
    return await shell(script, folder, { CURL_HOME: folder, SPLINED_URL: service.url, FORCE_COLOR: '0' });
  } catch (error) {
    throw new Error(`An example failed after printing:\n${error.stdout}`, { cause: error });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const fed = (program, code) => `${program} <<'EXAMPLE'\n${code}\nEXAMPLE`;
const inShell = ({ code, shown }) => (shown.startsWith('{"status":') ? `! ${code}` : code);

/** A page's shell blocks share one shell, and its Python blocks one interpreter. */
const SCRIPTS = {
  sh: (examples) => examples.map((example) => `${inShell(example)}\necho '${END}'`).join('\n'),
  js: (examples) =>
    examples.map(({ code }) => `${fed('node --input-type=module', code)}\necho '${END}'`).join('\n'),
  python: (examples) =>
    fed(process.env.PYTHON ?? 'python3', examples.map(({ code }) => `${code}\nprint('${END}')`).join('\n')),
};

/** A case for each page that has examples in one of the languages. */
export function pagesWith(...languages) {
  return PAGES.flatMap((page) =>
    languages.flatMap((language) => {
      const examples = examplesOf(page).filter((each) => each.language === language && !isSetUp(each));
      return examples.length > 0 ? { page, language, examples } : [];
    }),
  );
}

export async function expectAsShown({ language, examples }, service) {
  const printed = (await runAsReader(SCRIPTS[language](examples), service)).split(`${END}\n`);
  expect(examples.map(({ code }, k) => ({ code, output: printed[k].trimEnd() }))).toEqual(
    examples.map(({ code, shown }) => ({ code, output: shown })),
  );
}
