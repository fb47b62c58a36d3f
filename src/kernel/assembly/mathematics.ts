// All of the kernel that splined/core carries.
export * from './fill/index';
export { copyBytes, copyStrided, fill, spread, useScratch } from './memory';
export * from './monotone/index';
export * from './questions/index';
export * from './shape/index';
export * from './smooth/index';
export * from './solve/index';
export * from './surface/index';
