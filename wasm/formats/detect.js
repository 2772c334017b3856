// Tells a file's format from its content, never from its name, and reads its variables.
import { inputError } from '../api/errors.js';
import { Budget, checkFileSize } from './limits.js';
import { isMat5, readMat5 } from './mat5.js';
import { isNpy, readNpy } from './npy.js';
import { readNpz } from './npz.js';
import { isZip } from './zip.js';

/** @import { Variable } from './variables.js' */

/**
 * @param {Uint8Array} bytes
 * @returns {Promise<{ format: string, variables: Variable[] }>}
 */
export async function readVariables(bytes) {
  checkFileSize(bytes.length);
  const budget = new Budget();
  if (isNpy(bytes)) return { format: 'NumPy .npy', variables: [readNpy(bytes, 'array')] };
  if (isZip(bytes)) return { format: 'NumPy .npz', variables: readNpz(bytes, budget) };
  if (isMat5(bytes)) return { format: 'MAT Level 5', variables: readMat5(bytes, budget) };
  throw inputError('The format is not known. Use .mat, .npz or .npy.');
}
