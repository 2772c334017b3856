// NumPy's .npz: a zip archive of .npy files.
import { zipSync } from 'fflate';
import { inputError } from '../../core/errors.js';
import { isNpy, readNpy, writeNpy } from './npy.js';
import { otherVariable } from './variables.js';
import { readZip } from './zip.js';

/** @import { Budget } from '../../core/limits.js' */
/** @import { Output, Variable } from './variables.js' */

/**
 * @param {Uint8Array} bytes
 * @param {Budget} budget
 * @returns {Variable[]}
 */
export function readNpz(bytes, budget) {
  return Array.from(readZip(bytes, budget), ({ name, size, start, unpack }) => {
    if (name === '[Content_Types].xml' || name === 'content.xml') {
      throw inputError('This is a workbook or a document. Save the sheet as CSV.');
    }
    return isNpy(start)
      ? readNpy(start, name.replace(/\.npy$/, ''), { size, unpack })
      : otherVariable(name, 'a file in a zip archive, which must be unpacked first');
  });
}

/** @param {Output} variables */
export function writeNpz(variables) {
  const members = Object.entries(variables).map(([name, value]) => [
    `${name}.npy`,
    writeNpy(value),
  ]);
  // Measured doubles hardly compress, and a fixed date makes equal data give equal files.
  return zipSync(Object.fromEntries(members), { level: 0, mtime: new Date(2000, 0, 1) });
}
