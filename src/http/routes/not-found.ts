import type { FastifyReply, FastifyRequest } from 'fastify';
import { Problem, quote } from '../../grid/problem.ts';
import { OPERATIONS } from '../../operations/index.ts';

const METHODS = ['GET', 'HEAD', 'POST', 'DELETE'];

/** Such a path may also fit the pattern of a stored surface's, which takes DELETE. */
export function isOperationPath(path: string): boolean {
  return OPERATIONS.some((operation) => operation.path === path.replace(/\/$/, ''));
}

export function refuseUnrouted({ method, url, server }: FastifyRequest, reply: FastifyReply): never {
  const path = url.split('?', 1)[0] ?? '';
  const allowed = isOperationPath(path)
    ? METHODS.slice(0, -1)
    : METHODS.filter((each) => server.findRoute({ method: each, url: path }));
  // The viewer's files share one route, which ends here for a file that it lacks.
  if (allowed.length > 0 && !allowed.includes(method)) {
    reply.header('allow', allowed.join(', '));
    throw new Problem(
      'wrong-method',
      `${quote(path)} does not take ${method}. Use one of ${allowed.join(', ')}.`,
    );
  }
  const detail = `There is no route ${method} ${quote(path)}. Grids are sent by POST to ${OPERATIONS.map(({ path }) => path).join(', ')} or /surface; /docs lists all routes.`;
  throw new Problem('unknown-route', detail);
}
