// One request at a time, its answer read into one small buffer and dropped. autocannon turns each answer into a string,
// which for megabytes takes longer than the server does, and so makes all servers look alike.
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import type { Post } from './requests.ts';

const LAST_CHUNK = '\r\n0\r\n\r\n';

/** Follows an answer just far enough to know its status and its end. */
class Progress {
  head = '';
  private hasHead = false;
  /** NaN for a chunked answer. */
  private left = 0;
  private tail = '';

  /** Tells whether the answer is whole. */
  add(bytes: Buffer): boolean {
    if (this.hasHead) this.left -= bytes.length;
    else {
      const before = this.head.length;
      this.head += bytes.toString('latin1', 0, 16384);
      const end = this.head.indexOf('\r\n\r\n');
      if (end < 0) return false;
      this.hasHead = true;
      this.head = this.head.slice(0, end);
      this.left =
        Number(/^content-length: *(\d+)/im.exec(this.head)?.[1]) - (before + bytes.length - end - 4);
    }
    if (!Number.isNaN(this.left)) return this.left <= 0;
    const last = bytes.subarray(-LAST_CHUNK.length).toString('latin1');
    this.tail = (this.tail + last).slice(-LAST_CHUNK.length);
    return this.tail === LAST_CHUNK;
  }
}

export class LeanClient {
  private readonly target: URL;
  private readonly buffer = Buffer.alloc(2 ** 20);
  private socket: Socket | undefined;
  private onBytes = (_bytes: Buffer) => {};
  private onClose = () => {};

  constructor(
    url: string,
    private readonly post: Post,
  ) {
    this.target = new URL(url + post.path);
    if (this.target.protocol !== 'http:') throw new Error('Large requests are timed over plain http: only.');
  }

  /** The milliseconds from the first byte sent to the last one read, or nothing for any answer but a whole 200. */
  async request(): Promise<number | undefined> {
    const socket = this.socket ?? (await this.open());
    const { host, pathname, search } = this.target;
    const { type, body, accept = '*/*' } = this.post;
    const progress = new Progress();
    const start = performance.now();
    const isWhole = await new Promise<boolean>((resolve) => {
      this.onBytes = (bytes) => progress.add(bytes) && resolve(true);
      this.onClose = () => resolve(false);
      socket.cork();
      socket.write(
        `POST ${pathname}${search} HTTP/1.1\r\nHost: ${host}\r\nContent-Type: ${type}\r\nAccept: ${accept}\r\nContent-Length: ${body.length}\r\n\r\n`,
      );
      socket.write(body);
      socket.uncork();
    });
    const ms = performance.now() - start;
    const isGood = isWhole && /^HTTP\/1\.. 200/.test(progress.head);
    if (!isGood || /^HTTP\/1\.0|^connection: *close/im.test(progress.head)) this.close();
    return isGood ? ms : undefined;
  }

  close(): void {
    this.socket?.removeAllListeners('close').destroy();
    this.socket = undefined;
  }

  private async open(): Promise<Socket> {
    const { buffer, target } = this;
    const callback = (count: number) => {
      this.onBytes(buffer.subarray(0, count));
      return true;
    };
    const host = target.hostname.replace(/^\[|\]$/g, '');
    const socket = connect({
      host,
      port: Number(target.port || 80),
      noDelay: true,
      onread: { buffer, callback },
    });
    await once(socket, 'connect');
    // An error is followed by the close, which counts it.
    socket.on('error', () => {}).on('close', () => this.onClose());
    this.socket = socket.setTimeout(60_000, () => socket.destroy());
    return socket;
  }
}
