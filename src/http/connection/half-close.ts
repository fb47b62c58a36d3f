// A client may close its sending side and wait for its answer. One that has left looks the same, until something is
// sent to it and its system resets the connection.
import type { Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

const POLL_MS = 50;

/** Node's parser keeps the answer that is due on the socket. */
type HttpSocket = Socket & { _httpMessage?: ServerResponse | null };

/** Every answer starts with "HTTP", so its first byte can go ahead, and no client can tell. */
function sendFirstByte(socket: Socket): void {
  const { write } = socket;
  socket.write('H');
  socket.write = (head: string | Uint8Array, ...rest: unknown[]) => {
    if (head.length === 0) return Reflect.apply(write, socket, [head, ...rest]);
    socket.write = write;
    return Reflect.apply(write, socket, [head.slice(1), ...rest]);
  };
}

function watchForReset(socket: HttpSocket): void {
  if (!socket.writable) return;
  if (socket._httpMessage?.headersSent === false) sendFirstByte(socket);
  // The socket is no longer read, so only a write meets the reset. An empty one will do.
  const poll = setInterval(() => socket.writable && socket.write(''), POLL_MS);
  socket.once('close', () => clearInterval(poll));
}

export function allowHalfClose(server: Server): void {
  Object.assign(server, { httpAllowHalfOpen: true });
  server.on('connection', (socket) => socket.once('end', () => watchForReset(socket)));
}
