// From a data file to a measurement in the laboratory.
import { showFile } from '../lab/actions.js';
import { engine } from '../workers/pool.js';

/** @param {File} file */
export async function openData(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  showFile({ name: file.name, data: await engine.readMeasurement(bytes, { name: file.name }) });
}
