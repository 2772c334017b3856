export { readMeasurement } from './measurement.js';
export { readScene, writeScene } from './scenes.js';
export { writeMeasurement, writeReconstruction } from './writing.js';
