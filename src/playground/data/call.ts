import type { Source } from './source.ts';

/** A grid, and the options that it is read and fitted with. */
export interface Subject {
  source: Source;
  options: URLSearchParams;
}

/** One POST of a grid. */
export interface Call extends Subject {
  route: 'derivatives' | 'surface/evaluate';
  /** The rest of the query: what is asked about the grid. */
  question: Record<string, string>;
  accept: string;
}

/** Relative to the page, so that a proxy may serve both under a prefix. */
export function urlOf({ route, options, question }: Call, page: string): string {
  const query = new URLSearchParams([...options, ...Object.entries(question)]);
  return new URL(`${route}?${query.toString().replaceAll('%2C', ',')}`, page).href;
}
