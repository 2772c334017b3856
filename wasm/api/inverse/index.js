export * from './data-stages.js';
export * from './inspect.js';
export * from './reconstruct.js';
export {
  orthonormalisationError,
  prepareSystem,
  radialBasis,
  singularValues,
  substitute,
  synthesise,
  triangularBlock,
  truncatedSvd,
} from './stages.js';
