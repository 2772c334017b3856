export * from './noise.js';
export * from './simulate.js';
export * from './wave-field.js';
