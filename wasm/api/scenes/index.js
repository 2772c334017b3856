export * from './contrast.js';
export { presets } from './presets.js';
export { parseScene } from './schema.js';
