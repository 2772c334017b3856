// The public API: the same in Node and in the browser.
export { loadEngine, memoryUsage } from './core/engine.js';
export { BornscopeError } from './core/errors.js';
export { missingFeatures, requireFeatures } from './core/features.js';
export { commandLine, readOption } from './core/flags.js';
export { formatNumber, formatPercent, numbersOrText, readNumber } from './core/numbers.js';
export { optionTable } from './core/option-tables.js';
export * from './core/types.js';
export { readLength } from './core/units.js';

export * from './compute/data-stages.js';
export * from './compute/inspect.js';
export * from './compute/reconstruct.js';
export * from './compute/scenes/contrast.js';
export { presets } from './compute/scenes/presets.js';
export { convertContrast } from './compute/scenes/quantity.js';
export { parseScene } from './compute/scenes/schema.js';
export * from './compute/simulate.js';
export {
  orthonormalisationError,
  prepareSystem,
  radialBasis,
  singularValues,
  substitute,
  synthesise,
  triangularBlock,
  truncatedSvd,
} from './compute/stages.js';
export * from './compute/wave-field.js';

export { readContrast } from './files/contrast.js';
export { describeMeasurement } from './files/description.js';
export { readMeasurement } from './files/measurement.js';
export { readScene, writeScene } from './files/scenes.js';
export { readTable, writeTable } from './files/table.js';
export { writeMeasurement, writeReconstruction } from './files/writing.js';

export * from './figures/index.js';

export { listStudies } from './studies/catalogue.js';
export * from './studies/definition.js';
export * from './studies/run.js';

export * from './course/lesson.js';
export { scoreContrast } from './course/score.js';
