export { axisBytes, makeAxis } from './axis';
export { firstRefused, liesOutside } from './place';
export { evaluatePoints } from './points';
export { valueAt } from './read';
export { resample, stripCount } from './resample';
export { makeTable, pack, repeatFirstLines, tableHeaderBytes, unpack } from './table';
