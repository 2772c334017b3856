// The public API: the same in Node and in the browser.
export * from './types.js';
export { BornscopeError } from './errors.js';
export { loadEngine, memoryUsage } from './engine/engine.js';
export { missingFeatures } from './engine/features.js';
export * from './scenes/index.js';
export * from './forward/index.js';
export * from './inverse/index.js';
export * from './files/index.js';
export * from './studies/index.js';
export * from './course/index.js';
export * from '../figures/index.js';
