// Tells a file's format from its content, never from its name, and reads its variables.
import { inputError } from '../../core/errors.js';
import { Budget } from '../../core/limits.js';
import { startsWith } from './binary.js';
import { isHdf5, isMat73, readHdf5 } from './hdf5.js';
import { isMat4, readMat4 } from './mat4.js';
import { isMat5, readMat5 } from './mat5.js';
import { isNpy, readNpy } from './npy.js';
import { readNpz } from './npz.js';
import { isOctaveText, readOctaveText } from './octave-text.js';
import { readList, readSettings, readTextTable } from './text-table.js';
import { decodeText, isText } from './text.js';
import { isZip } from './zip.js';

/** @import { Grid } from './delimited.js' */
/** @import { Variable } from './variables.js' */

/** @typedef {{ format: string, variables: Variable[], grid?: Grid }} Contents */

const PICTURE = 'a picture, which can be a scene but holds no data. Simulate data from it first';

/** What people have in place of a file that can be read, by its first bytes. */
const NEAR_MISSES = [
  ['\x89PNG', PICTURE],
  ['\xff\xd8\xff', PICTURE],
  ['\x80', 'a pickle, which could run code and is never loaded. Save it with numpy.savez'],
  ['\x1f\x8b', 'packed with gzip. Unpack it first'],
  ['Octave-1-', "in Octave's binary format. Save it with save -v7"],
  ['\xd0\xcf\x11\xe0', 'a workbook. Save the sheet as CSV'],
  ['version https://git-lfs', 'only a pointer of Git LFS. Fetch the data with git lfs pull'],
];

/** Touchstone's line of options, such as "# GHz S RI R 50". */
const TOUCHSTONE =
  /^[ \t]*#(?=.*\b(ri|ma|db)\b)(?=.*(hz\b|\br[ \t]+\d))([ \t]*\b([kmg]?hz|[syzhg]|ri|ma|db|r[ \t]+[\d.]+)\b){2,4}[ \t]*(!.*)?$/im;

/** @param {string} text @param {Budget} budget @returns {Contents} */
function readText(text, budget) {
  if (isOctaveText(text)) return { format: 'Octave text', variables: readOctaveText(text, budget) };
  if (/^\s*\{\s*"/.test(text)) {
    throw inputError(
      'This is JSON, perhaps a scene, and holds no data. Simulate data from it first.',
    );
  }
  if (/^\s*<(!doctype|html)/i.test(text)) {
    throw inputError('This is a web page. Download the data file itself.');
  }
  if (TOUCHSTONE.test(text.slice(0, 16384))) {
    throw inputError(
      "This is a Touchstone file, which holds a network analyser's S-parameters but not where the " +
        'antennas stand, and is not read. Save the field as a matrix [receiver, source] in .npz or .mat, and give their positions.',
    );
  }
  const variables = readSettings(text) ?? readList(text);
  if (variables) return { format: 'text', variables };
  return { format: 'text', ...readTextTable(text) };
}

/**
 * @param {Uint8Array} bytes
 * @param {Budget} [budget] Files that are read together share one.
 * @returns {Promise<Contents>}
 */
export async function readContents(bytes, budget = new Budget()) {
  if (isNpy(bytes)) return { format: 'NumPy .npy', variables: [readNpy(bytes, 'array')] };
  if (isZip(bytes)) return { format: 'NumPy .npz', variables: readNpz(bytes, budget) };
  if (isMat73(bytes)) return { format: 'MAT v7.3', variables: await readHdf5(bytes, budget) };
  if (isHdf5(bytes)) return { format: 'HDF5', variables: await readHdf5(bytes, budget) };
  if (isMat5(bytes)) return { format: 'MAT Level 5', variables: readMat5(bytes, budget) };
  if (isMat4(bytes)) return { format: 'MAT v4', variables: readMat4(bytes, budget) };
  const nearMiss = NEAR_MISSES.find(([magic]) => startsWith(bytes, magic));
  if (nearMiss) throw inputError(`This file is ${nearMiss[1]}.`);
  if (isText(bytes)) return readText(decodeText(bytes), budget);
  throw inputError(
    'The format is not known, or the file is damaged. Use .mat, .npz, .npy, HDF5 or text.',
  );
}
