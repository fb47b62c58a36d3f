// Messages for a caller who writes keys, not query strings.
import { respelled, type Setting } from '../grid/advice.ts';
import { numberOrText } from '../grid/from-text.ts';
import { Problem } from '../grid/problem.ts';
import type { Warning } from '../grid/warning.ts';

function asKey([key, text]: Setting): string {
  const value = text === 'true' || text === 'false' ? text === 'true' : numberOrText(text);
  return `${key}: ${JSON.stringify(value)}`;
}

function inKeys(detail: string): string {
  return respelled(detail, (settings) => `{ ${settings.map(asKey).join(', ')} }`);
}

export function warningsInKeys(warnings: Warning[]): Warning[] {
  return warnings.map((warning) => ({ ...warning, detail: inKeys(warning.detail) }));
}

export function forCaller(error: unknown): unknown {
  if (error instanceof Problem) error.message = inKeys(error.message);
  return error;
}
