// Runs the calls that the playground offers, as a user would after pasting them.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { emptyFolder, ROOT } from './project.ts';
import { CLI } from './service.ts';

const SHELL = { command: ['sh'], before: `splined() { "${process.execPath}" "${CLI}" "$@"; }\n`, after: '' };
/** A program is made to print all of `answer` on its last line. */
const LANGUAGES = {
  curl: SHELL,
  'Command line': SHELL,
  JavaScript: {
    command: [process.execPath, '--input-type=module'],
    before: '',
    after: '\nconsole.log(JSON.stringify(Object.values(answer).map((each) => [...each])));',
  },
  Python: {
    command: ['python3', '-'],
    before: '',
    after: '\nprint(json.dumps([each for each in answer.values() if isinstance(each, list)]))',
  },
};

function folderWith(files) {
  const folder = emptyFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/splined'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** The last `count` numbers of each row of the copied table: output after output, or in reading order if it is a grid. */
function outputsIn(copied, count) {
  const [header, ...rows] = copied
    .slice(0, -1)
    .split('\n')
    .map((line) => line.split('\t'));
  const cells = header[0].includes(' \\ ')
    ? rows.flatMap((row) => row.slice(1))
    : header.slice(-count).flatMap((_, k) => rows.map((row) => row.at(k - count)));
  return cells.map((cell) => (cell === '' ? null : Number(cell)));
}

/** Each command must write the downloaded file, and each program get the copied table's numbers. Returns the calls. */
export async function expectCallsAsTable(user, files = {}, languages = Object.keys(LANGUAGES), env = {}) {
  const copied = await user.copyTable();
  const { bytes } = await user.download();
  expect(bytes.toString().split('\n').slice(1)).toEqual(copied.replaceAll('\t', ',').split('\n').slice(1));
  let calls = '';
  for (const language of languages) {
    const { command, before, after } = LANGUAGES[language];
    const call = await user.copyCall(language);
    const cwd = folderWith(files);
    const options = {
      input: before + call + after,
      cwd,
      env: { PATH: process.env.PATH, ...env },
      stdio: 'pipe' as const,
    };
    const printed = execFileSync(command[0], command.slice(1), options).toString();
    const made = readdirSync(cwd).filter((name) => name !== 'node_modules' && !(name in files));
    expect(
      made.map((name) => readFileSync(join(cwd, name), 'utf8')),
      call,
    ).toEqual(after ? [] : [bytes.toString()]);
    if (after) {
      const outputs = JSON.parse(printed.trim().split('\n').at(-1));
      expect(outputs.flat(2), call).toEqual(outputsIn(copied, outputs.length));
    }
    calls += `${call}\n`;
  }
  return calls;
}
