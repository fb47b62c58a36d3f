// Picks the command, and turns its failure into one line and an exit code.
import { VERSION } from '../config/version.ts';
import { OPERATIONS } from '../operations/index.ts';
import { compute } from './compute.ts';
import { readComputeCommand } from './compute-flags.ts';
import { Misuse, nearest } from './flags.ts';
import { mainHelp, operationHelp } from './help.ts';
import { serve } from './serve.ts';
import { readCommand } from './serve-flags.ts';
import { shellWord } from './wording.ts';

const COMMANDS = [...OPERATIONS.map(({ name }) => name), 'serve'];

function notACommand(word: string): Misuse {
  const meant = nearest(word, COMMANDS);
  const file = shellWord(word);
  const advice = meant
    ? `Did you mean "splined ${meant}"?`
    : `To read a file, type "splined inspect ${file}" or "splined evaluate ${file} --points X,Y".`;
  return new Misuse(`${file} is not a command. ${advice} The commands are ${COMMANDS.join(', ')}.`);
}

async function run(args: string[]): Promise<void> {
  const [first = '', ...rest] = args;
  if (first === 'help') return run([...rest.slice(0, 1), '--help']);
  const operation = OPERATIONS.find(({ name }) => name === first);
  if (operation) {
    const command = readComputeCommand(operation, rest);
    return command === 'help' ? console.log(operationHelp(operation)) : compute(command);
  }
  if (first !== 'serve' && /^([^-]|-$)/.test(first)) throw notACommand(first);
  const command = readCommand(first === 'serve' ? rest : args, process.env);
  if (command === 'help') return console.log(mainHelp());
  return command === 'version' ? console.log(VERSION) : serve(command);
}

export async function main(args: string[]): Promise<void> {
  try {
    await run(args);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    // Not every stream is written at once, and threads or sockets may still be open.
    process.stderr.write(`splined: ${message.replaceAll('\n', ' ')}\n`, () =>
      process.exit(error instanceof Misuse ? 2 : 1),
    );
  }
}
