import type { IncomingHttpHeaders } from 'node:http';
import { Problem, quote } from '../../grid/problem.ts';

/**
 * For a body whose type says nothing. A browser sends some of those to any host without asking first, so any page
 * could otherwise store surfaces in a service on its visitor's machine.
 */
export function checkOrigin(headers: IncomingHttpHeaders, allowed: string[]): void {
  const { origin, host } = headers;
  if (origin === undefined || allowed.includes('*') || allowed.includes(origin)) return;
  // Behind a proxy that rewrites Host, only the browser knows that the page is ours.
  if (headers['sec-fetch-site'] === 'same-origin') return;
  if (origin.toLowerCase().replace(/^https?:\/\//, '') === host?.toLowerCase()) return;
  const detail = `A page at ${quote(origin)} may not send files here. Add its origin to SPLINED_CORS_ORIGINS.`;
  throw new Problem('foreign-origin', detail);
}
