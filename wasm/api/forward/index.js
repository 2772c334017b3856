export * from './noise.js';
export * from './simulate.js';
