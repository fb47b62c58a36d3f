// A race of ours against every installed peer, each of which must first give our answer.
import type { PlainGrid } from '../../test/reference/derivatives.ts';
import { type Answer, assertAgree } from '../common/agree.ts';
import type { Benchmark } from '../common/benchmark.ts';
import { type Contestant, race, type Timing } from '../common/race.ts';
import { installedLibraries, type Library, type Work } from './libraries.ts';
import { type Input, type Peer, startPeer } from './peer.ts';

interface Contest {
  title: string;
  work: Work;
  input: Input;
  ours: Contestant[];
  /** Our answer to the same work, on the grid with a peer's boundary. */
  answerOn(grid: PlainGrid): Promise<Answer>;
}

const NO_PEER = { name: 'none installed', ms: Number.NaN };

/** The grid with the options under which we build a library's surface. */
async function matching(library: Library, { x, y, z }: PlainGrid): Promise<PlainGrid> {
  if (library.boundary !== 'parabolic') return { x, y, z, boundary: library.boundary };
  const { peer, answer } = await startPeer(library, 'solve', '', { x, y, z });
  peer.stop();
  const [dx, dy, dxy] = answer;
  const rowStarts = [0, z.length - y.length];
  const columns = [0, y.length - 1];
  return {
    x,
    y,
    z,
    edgeDx: rowStarts.map((start) => dx.slice(start, start + y.length)),
    edgeDy: columns.map((j) => x.map((_, i) => dy[i * y.length + j])),
    cornerDxy: rowStarts.map((start) => columns.map((j) => dxy[start + j])),
  };
}

export async function againstPeers(
  benchmark: Benchmark,
  { title, work, input, ours, answerOn }: Contest,
): Promise<{ timings: Timing[]; fastestPeer: Pick<Timing, 'name' | 'ms'> }> {
  const peers: Peer[] = [];
  try {
    for (const library of installedLibraries(benchmark.report)) {
      const methods = library.methods[work];
      if (!methods) continue;
      const expected = await answerOn(await matching(library, input));
      for (const method of methods) {
        const { peer, answer } = await startPeer(library, work, method, input);
        peers.push(peer);
        assertAgree(peer.name, answer, expected);
      }
    }
    const timings = await race([...ours, ...peers], benchmark);
    benchmark.report.table(title, timings);
    const [fastestPeer = NO_PEER] = timings.slice(ours.length).sort((a, b) => a.ms - b.ms);
    return { timings, fastestPeer };
  } finally {
    for (const peer of peers) peer.stop();
  }
}
