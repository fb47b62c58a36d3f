export { needWholeCell, shareHoles } from './holes';
export { flagPointsBeyond } from './hull';
export { planesFromLogs, slopesToLogs, takeLogs } from './logs';
export { survey } from './survey';
