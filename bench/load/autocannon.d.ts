// The little of autocannon that is used here. It ships no types.
declare module 'autocannon' {
  interface Options {
    url: string;
    method: 'POST';
    headers: Record<string, string>;
    body: Buffer;
    connections: number;
    duration: number;
    sampleInt: number;
  }

  interface Cannonade extends PromiseLike<{ errors: number; non2xx: number }> {
    on(
      event: 'response',
      listener: (client: unknown, status: number, bytes: number, ms: number) => void,
    ): void;
  }

  export default function autocannon(options: Options): Cannonade;
}
