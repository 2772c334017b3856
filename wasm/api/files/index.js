export { readContrast } from './contrast.js';
export { describeMeasurement } from './description.js';
export { readMeasurement } from './measurement.js';
export { readScene, writeScene } from './scenes.js';
export { readTable, writeTable } from './table.js';
export { writeMeasurement, writeReconstruction } from './writing.js';
