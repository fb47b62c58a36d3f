export { needWholeCell, shareHoles } from './holes';
export { planesFromLogs, slopesToLogs, takeLogs } from './logs';
export { survey } from './survey';
