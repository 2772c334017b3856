// MAT version 4: for each matrix five integers, a name, the real part and the imaginary part.
import { MAX_ENTRIES } from '../../core/limits.js';
import * as binary from './binary.js';
import { damaged, numericVariable, otherVariable, quote, toRowMajor } from './variables.js';

/** @import { Budget } from '../../core/limits.js' */
/** @import { Variable } from './variables.js' */

const HEADER_BYTES = 20;
const PRECISIONS = ['f8', 'f4', 'i4', 'i2', 'u2', 'u1'];
const [FULL, TEXT, SPARSE] = [0, 1, 2];

/** @param {Uint8Array} bytes @returns The header at their start, if there is a sound one. */
function readHeader(bytes) {
  if (bytes.length < HEADER_BYTES) return undefined;
  for (const isLittle of [true, false]) {
    const [type, rows, columns, imaginary, nameLength] = binary.readNumbers(
      bytes.subarray(0, HEADER_BYTES),
      'u4',
      isLittle,
    );
    // The decimal digits of the type: byte order, zero, precision, kind.
    const [code, kind] = [PRECISIONS[Math.floor(type / 10) % 10], type % 10];
    const isSound = Math.floor(type / 100) === (isLittle ? 0 : 10) && code && kind <= SPARSE;
    if (isSound && imaginary <= 1 && nameLength >= 1 && nameLength <= 256) {
      return {
        isLittle,
        code,
        kind,
        shape: [rows, columns],
        isComplex: imaginary === 1,
        nameLength,
      };
    }
  }
}

/** @param {Uint8Array} bytes */
export const isMat4 = (bytes) => readHeader(bytes) !== undefined;

/**
 * @param {Uint8Array} bytes
 * @param {Budget} budget
 * @returns {Variable[]}
 */
export function readMat4(bytes, budget) {
  /** @type {Variable[]} */
  const variables = [];
  for (let at = 0; at < bytes.length;) {
    budget.addVariable();
    const header = readHeader(bytes.subarray(at));
    if (!header)
      throw damaged(`what follows ${quote(variables.at(-1)?.name ?? '')} is no variable`);
    const { isLittle, code, kind, shape, isComplex, nameLength } = header;
    const start = at + HEADER_BYTES + nameLength;
    const name = binary.textFromBytes(bytes.subarray(at + HEADER_BYTES, start));
    const length = shape[0] * shape[1] * binary.sizeOf(code);
    at = start + length * (isComplex ? 2 : 1);
    if (at > bytes.length) throw damaged(`the variable ${quote(name)} ends early`);

    const part = (/** @type {number} */ from) =>
      toRowMajor(binary.readNumbers(bytes.subarray(from, from + length), code, isLittle), shape);
    if (kind === FULL) {
      const load = () => ({ re: part(start), im: isComplex ? part(start + length) : undefined });
      variables.push(numericVariable(name, shape, isComplex, load));
    } else if (kind === TEXT && shape[0] === 1 && length <= MAX_ENTRIES) {
      variables.push({ type: 'text', name, text: binary.textFromCodes(part(start)) });
    } else {
      variables.push(otherVariable(name, kind === TEXT ? 'text' : 'a sparse matrix'));
    }
  }
  return variables;
}
