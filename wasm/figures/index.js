export * from './colours.js';
export * from './numbers.js';
