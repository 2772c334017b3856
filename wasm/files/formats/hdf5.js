// HDF5, as MATLAB (-v7.3), Octave (-hdf5) and h5py write it. The library is loaded on demand.
import { BornscopeError, inputError } from '../../core/errors.js';
import { loadingError } from '../../core/features.js';
import { MAX_WAVE_NUMBERS } from '../../core/limits.js';
import * as binary from './binary.js';
import {
  countOf,
  damaged,
  numericVariable,
  otherVariable,
  quote,
  stackOf,
  toRowMajor,
} from './variables.js';

/** @import { Dataset, Group, Metadata } from 'h5wasm' */
/** @import { Budget } from '../../core/limits.js' */
/** @import { Variable } from './variables.js' */

/** @typedef {typeof import('h5wasm') & { module: any }} Library */

const SIGNATURE = '\x89HDF\r\n\x1a\n';
const PATH = '/input.h5';
const TYPE = { integer: 0, float: 1, enum: 8 };
const NUMERIC_CLASS = /^(double|single|logical|u?int\d+)$/;
const MAX_TEXT_LENGTH = 2 ** 22;
const MAX_ATTRIBUTES = 1000;
const MAX_CELLS = 10_000;
/** Filters up to this number come with HDF5, and the others are plug-ins. */
const LAST_OWN_FILTER = 6;

/** @type {Record<string, string>} */
const OTHER_CLASSES = { char: 'text', function_handle: 'a function handle' };

/** @param {Uint8Array} bytes */
export const isMat73 = (bytes) => binary.startsWith(bytes, 'MATLAB 7.3 MAT-file');

/** A user block of 512 bytes, or twice or four times that and so on, may come first. @param {Uint8Array} bytes */
export function isHdf5(bytes) {
  for (let at = 0; at < bytes.length; at = 2 * at || 512) {
    if (binary.startsWith(bytes, SIGNATURE, at)) return true;
  }
  return false;
}

/** @returns {Promise<Library>} */
async function loadLibrary() {
  try {
    const library = await import('h5wasm');
    const module = await library.ready;
    module.activate_throwing_error_handler();
    return { ...library, module };
  } catch (error) {
    throw loadingError('The reader for HDF5', error, 'Check the connection, or save with -v7.');
  }
}

/**
 * Lends the bytes to the library for the length of `use`, so that nothing stays open.
 * @template Result
 * @param {Library} library
 * @param {Uint8Array} bytes
 * @param {string} subject For messages.
 * @param {(file: Group) => Result} use
 */
function withFile({ File, module }, bytes, subject, use) {
  module.FS.writeFile(PATH, bytes, { canOwn: true });
  try {
    const file = new File(PATH, 'r');
    try {
      return use(file);
    } finally {
      file.close();
    }
  } catch (error) {
    throw error instanceof BornscopeError ? error : damaged(`${subject} cannot be read as HDF5`);
  } finally {
    module.FS.unlink(PATH);
  }
}

/** @param {Metadata} metadata @returns {string | undefined} NumPy's code, if these are numbers. */
function codeOf({ type, signed, size }) {
  const isWhole = type === TYPE.integer || type === TYPE.enum;
  const code = `${isWhole ? (signed ? 'i' : 'u') : type === TYPE.float ? 'f' : '?'}${size}`;
  return binary.isNumberType(code) ? code : undefined;
}

/** The real and perhaps the imaginary part of an entry. @param {Metadata} metadata */
function partsOf(metadata) {
  const members = metadata.compound_type?.members;
  const parts = members
    ? [/^(r|re|real)$/i, /^(i|im|imag)$/i].map((name) =>
        members.find((each) => name.test(each.name)),
      )
    : [{ ...metadata, offset: 0 }];
  return parts.map((part) => part && { ...part, code: codeOf(part) });
}

/**
 * The library's own `value` makes an object of each complex number, which is far too slow.
 * @param {Library} library
 * @param {Dataset} dataset
 */
function readParts({ module }, dataset) {
  const { file_id, path, metadata } = dataset;
  const length = metadata.size * metadata.total_size;
  const pointer = module._malloc(length);
  if (!pointer) throw new RangeError('Out of memory');
  try {
    module.get_dataset_data(file_id, path, null, null, null, BigInt(pointer));
    // The library has converted them to WebAssembly's byte order, whatever the file's.
    const bytes = module.HEAPU8.subarray(pointer, pointer + length);
    return partsOf(metadata).map((/** @type {any} */ { offset, code }) =>
      binary.readNumbers(bytes.subarray(offset), code, true, metadata.size),
    );
  } catch (error) {
    const filter = dataset.filters.find(({ id }) => id > LAST_OWN_FILTER);
    if (!filter) throw error;
    throw inputError(
      `The dataset ${quote(path)} is packed with the filter ${quote(filter.name || `${filter.id}`)}, ` +
        'which is no part of HDF5 itself. Save it with gzip, as by compression="gzip" in h5py, or unpacked.',
    );
  } finally {
    module._free(pointer);
  }
}

/**
 * The numbers and short vectors that are attached to a group or a dataset, as if they were in it.
 * @param {Group | Dataset} owner
 * @param {string} prefix The owner's name.
 * @returns {Variable[]}
 */
const readAttributes = ({ attrs }, prefix) =>
  Object.keys(attrs)
    .filter((key) => !/^(MATLAB|OCTAVE)_/.test(key))
    .slice(0, MAX_ATTRIBUTES)
    .flatMap((key) => {
      const attribute = attrs[key];
      const { shape, metadata } = attribute;
      const parts = partsOf(metadata);
      const isShort = shape && shape.length <= 1 && countOf(shape) <= MAX_WAVE_NUMBERS;
      if (!isShort || !parts.every((part) => part?.code)) return [];
      const members = metadata.compound_type?.members ?? [];
      const numbers = [/** @type {any} */ (attribute.json_value)].flat(2).map(Number);
      const [re, im] = parts.map((part) => {
        const place = Math.max(
          0,
          members.findIndex(({ name }) => name === Object(part).name),
        );
        return Float64Array.from(numbers.filter((_, at) => at % (members.length || 1) === place));
      });
      return numericVariable(prefix ? `${prefix}.${key}` : key, shape, Boolean(im), () => ({
        re,
        im,
      }));
    });

/**
 * @param {Uint8Array} bytes
 * @param {Budget} budget
 * @returns {Promise<Variable[]>}
 */
export async function readHdf5(bytes, budget) {
  const library = await loadLibrary();
  /** @type {Variable[]} */
  const attributes = [];
  /** @param {Group | Dataset} owner @param {string} name */
  const noteAttributes = (owner, name) =>
    attributes.length < MAX_ATTRIBUTES && attributes.push(...readAttributes(owner, name));

  /** @param {Dataset} dataset @param {string} name @param {boolean} isReversed @returns {Variable} */
  function readDataset(dataset, name, isReversed) {
    const { metadata, attrs, path } = dataset;
    noteAttributes(dataset, name);
    const kind = String(attrs.MATLAB_class?.value ?? 'double');
    if (!metadata.shape || attrs.MATLAB_empty) return otherVariable(name, 'empty');
    const shape = isReversed ? metadata.shape.toReversed() : metadata.shape;
    const parts = partsOf(metadata);
    const isNumbers = parts.every((part) => part?.code);
    if (kind === 'char' && isNumbers && shape[0] === 1 && countOf(shape) <= MAX_TEXT_LENGTH) {
      budget.unpack(8 * countOf(shape));
      return { type: 'text', name, text: binary.textFromCodes(readParts(library, dataset)[0]) };
    }
    if (kind === 'cell') {
      return {
        ...otherVariable(name, 'a cell array'),
        asStack: () => readCells(path, name, shape),
      };
    }
    if (!NUMERIC_CLASS.test(kind)) return otherVariable(name, OTHER_CLASSES[kind] ?? 'an object');
    if (!isNumbers) return otherVariable(name, 'not made of numbers');
    return numericVariable(name, shape, parts.length === 2, () => {
      // A chunk is unpacked whole, however little of it is used.
      budget.unpack(metadata.size * Math.max(countOf(shape), countOf(metadata.chunks ?? [])));
      const [re, im] = withFile(library, bytes, `the variable ${quote(name)}`, (file) =>
        readParts(library, /** @type {Dataset} */ (file.get(path))),
      ).map((part) => (isReversed ? toRowMajor(part, shape) : part));
      return { re, im };
    });
  }

  /**
   * MATLAB keeps each cell in a hidden group, and the array holds references to them.
   * @param {string} path
   * @param {string} name
   * @param {number[]} shape
   */
  function readCells(path, name, shape) {
    const isList = shape.filter((size) => size !== 1).length <= 1;
    if (!isList || countOf(shape) > MAX_CELLS) return undefined;
    return withFile(library, bytes, `the variable ${quote(name)}`, (file) => {
      const references = [/** @type {Dataset} */ (file.get(path)).value].flat();
      const members = references.map((reference, index) => {
        const cell = `${name}{${index + 1}}`;
        budget.addVariable(1);
        const member = reference instanceof library.Reference && file.dereference(reference);
        return member instanceof library.Dataset
          ? readDataset(member, cell, true)
          : otherVariable(cell, 'no matrix');
      });
      return stackOf(name, members);
    });
  }

  /** @param {Group} group @param {string} prefix @param {number} depth @param {boolean} isReversed @returns {Variable[]} */
  function readGroup(group, prefix, depth, isReversed) {
    noteAttributes(group, prefix);
    // Octave wraps each variable in a group of "type" and "value".
    const isWrapper = 'OCTAVE_NEW_FORMAT' in group.attrs;
    const keys = isWrapper ? ['value'] : group.keys().filter((key) => !/^#\w+#$/.test(key));
    return keys.flatMap((key) => {
      budget.addVariable(depth);
      const name = isWrapper ? prefix : prefix ? `${prefix}.${key}` : key;
      const member = group.get(key);
      if (member instanceof library.Dataset) {
        return readDataset(member, name, isReversed || isWrapper || 'MATLAB_class' in member.attrs);
      }
      if (!(member instanceof library.Group)) return otherVariable(name, 'a link');
      if ('MATLAB_sparse' in member.attrs) return otherVariable(name, 'a sparse matrix');
      return readGroup(member, name, depth + 1, isReversed);
    });
  }

  // MATLAB and Octave store their column-major arrays with the axes reversed.
  const members = withFile(library, bytes, 'its list of variables', (file) =>
    readGroup(file, '', 0, isMat73(bytes)),
  );
  return [...members, ...attributes];
}
