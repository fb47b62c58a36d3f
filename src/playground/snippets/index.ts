import { javaScript, python } from './programs.ts';
import { commandLine, curl } from './shell.ts';
import type { Snippet } from './snippet.ts';

export { outputNameOf, type Snippet } from './snippet.ts';

export const SNIPPETS: Record<string, Snippet> = {
  curl,
  'Command line': commandLine,
  JavaScript: javaScript,
  Python: python,
};
