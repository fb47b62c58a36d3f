// Sends a large JSON grid over and over. It tells its parent when it is under way, and at the end how it went.
import { unclampedGrid } from '../common/plain.ts';
import { ONE_AT_A_TIME } from './drivers.ts';
import { gridAsJson } from './requests.ts';

const [url, side, seconds] = process.argv.slice(2);
const post = gridAsJson(unclampedGrid(Number(side)));
await ONE_AT_A_TIME.drive(url, post, 0);
process.send?.('under way');
process.send?.(await ONE_AT_A_TIME.drive(url, post, Number(seconds)));
