export { listStudies } from './catalogue.js';
export * from './definition.js';
export * from './run.js';
