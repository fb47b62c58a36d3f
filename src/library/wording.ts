// Messages for a caller who writes keys, not query strings.
import { BLANK, respelled, type Setting } from '../grid/advice.ts';
import { numberOrText, splitList } from '../grid/from-text.ts';
import { Problem } from '../grid/problem.ts';
import type { Warning } from '../grid/warning.ts';

/** A column or a sheet may be called 2020. */
const NAME_KEY = /^([xyz]|sheet)$/;
const LIST_KEY = /^(outputs|edgeD[xy])$/;

function typedValue([key, text]: Setting): unknown {
  if (NAME_KEY.test(key)) return text;
  if (LIST_KEY.test(key)) return splitList(text).map(numberOrText);
  return text === 'true' || text === 'false' ? text === 'true' : numberOrText(text);
}

function asKey([key, text]: Setting): string {
  return `${key}: ${text === BLANK ? text : JSON.stringify(typedValue([key, text]))}`;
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
