export { needWholeCell, shareHoles } from './holes';
export { planesFromLogs, slopesToLogs, takeLogs } from './logs';
export { findSwings } from './overshoot';
export { survey } from './survey';
