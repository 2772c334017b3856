// Octave's default text format: each variable is a block of "# key: value" lines, then its numbers.
import { inputError } from '../../core/errors.js';
import { parseReal } from './cells.js';
import {
  countOf,
  damaged,
  numericVariable,
  otherVariable,
  quote,
  toRowMajor,
} from './variables.js';

/** @import { Budget } from '../../core/limits.js' */
/** @import { Variable } from './variables.js' */

/** @typedef {{ name: string, keys: Map<string, string>, shape: number[], body: string }} Block */

const FULL_TYPE = /^((float |u?int\d+ )?(complex )?(scalar|matrix)|bool( matrix)?)$/;

/** @param {string} text */
export const isOctaveText = (text) =>
  /^[#%] name: .{1,256}\s+[#%] type: /m.test(text.slice(0, 8192));

/** @param {string} text From just after "# name: ". @returns {Block} */
function readBlock(text) {
  const name = /^.{0,256}/.exec(text)?.[0].trim() ?? '';
  const keys = new Map();
  // The sizes of an array with "ndims" stand on a line of their own.
  const keyLine = /\s+[#%] (?:ndims: \d+\s+(\d[\d ]{0,400})|(\w+): (.*)|base.*)/y;
  let end = (keyLine.lastIndex = /^.*/.exec(text)?.[0].length ?? 0);
  for (let match; keys.size < 16 && (match = keyLine.exec(text)); end = keyLine.lastIndex) {
    keys.set(match[2] ?? (match[1] ? 'sizes' : 'range'), (match[3] ?? match[1] ?? '').trim());
  }
  const sizes = keys.get('sizes')?.split(/ +/) ?? [keys.get('rows') ?? 1, keys.get('columns') ?? 1];
  const shape = sizes.map(Number);
  if (!shape.every((/** @type {number} */ size) => Number.isInteger(size) && size >= 0)) {
    throw damaged(`the variable ${quote(name)} has an impossible size`);
  }
  return { name, keys, shape, body: text.slice(end) };
}

/** @param {string} text @param {Budget} budget */
function splitBlocks(text, budget) {
  /** @type {number[]} */
  const starts = [];
  for (const { index } of text.matchAll(/^[#%] name: /gm)) {
    budget.addVariable();
    starts.push(index);
  }
  return starts.map((start, i) => readBlock(text.slice(start + '# name: '.length, starts[i + 1])));
}

/** @param {Block} block @param {string} name @param {number} count @param {number} parts To an entry. */
function readNumbers({ body, keys, shape }, name, count, parts) {
  /** @param {number} entry */
  const place = (entry) =>
    keys.has('rows')
      ? `row ${Math.floor(entry / shape[1]) + 1}, column ${(entry % shape[1]) + 1}`
      : `entry ${entry + 1}`;
  const numbers = Array.from(
    { length: parts },
    () => new Float64Array(Math.min(count, body.length)),
  );
  const word = /[^\s(),]+/g;
  for (let entry = 0; entry < count; entry++) {
    for (const part of numbers) {
      const text = word.exec(body)?.[0];
      if (!text) throw damaged(`the variable ${quote(name)} ends at ${place(entry)}`);
      const value = parseReal(text);
      if (value === undefined) {
        throw inputError(
          `The variable ${quote(name)} has ${quote(text)} in ${place(entry)}. Put a number there.`,
        );
      }
      part[entry] = value;
    }
  }
  return numbers;
}

/** @param {Block} block @param {string} name @returns {Variable} */
function readRange(block, name) {
  const [base, limit, step] = readNumbers(block, name, 3, 1)[0];
  const count = Math.floor((limit - base) / step + 1e-10) + 1;
  if (!(count > 0 && count < Infinity)) return otherVariable(name, 'empty');
  return numericVariable(name, [1, count], false, () => ({
    re: new Float64Array(count).map((_, i) => base + i * step),
  }));
}

/** @param {Block} block @param {string} name @param {string} type @returns {Variable} */
function readLeaf(block, name, type) {
  const { keys, shape, body } = block;
  if (keys.has('range')) return readRange(block, name);
  if (type.endsWith('string') && keys.get('elements') === '1') {
    const text = body.replace(/^\r?\n/, '').slice(0, Number(keys.get('length')));
    return { type: 'text', name, text: text.replace(/[\r\n]{1,4}$/, '') };
  }
  if (!FULL_TYPE.test(type)) return otherVariable(name, `of Octave's type ${quote(type)}`);
  const isComplex = type.includes('complex');
  return numericVariable(name, shape, isComplex, () => {
    const parts = readNumbers(block, name, countOf(shape), isComplex ? 2 : 1);
    const [re, im] = keys.has('sizes') ? parts.map((part) => toRowMajor(part, shape)) : parts;
    return { re, im };
  });
}

/**
 * @param {string} text
 * @param {Budget} budget
 * @returns {Variable[]}
 */
export function readOctaveText(text, budget) {
  const blocks = splitBlocks(text, budget);
  let next = 0;

  /** The next block and those that belong to it. @param {string} prefix @param {number} depth @returns {Variable[]} */
  function readVariable(prefix, depth) {
    budget.checkDepth(depth);
    const block = blocks[next++];
    const name = prefix + block.name;
    const type = (block.keys.get('type') ?? '').replace(/^global /, '');
    const hasFields = ['scalar struct', 'struct', 'class'].includes(type);
    const size = type === 'cell' ? countOf(block.shape) : hasFields ? block.keys.get('length') : 0;
    // A function handle is followed by the variables that it captured.
    const captured = type === 'function handle' && /^[#%] length: (\d+)/m.exec(block.body)?.[1];
    const members = [];
    for (let i = 0; i < Number(captured || size) && next < blocks.length; i++) {
      members.push(...readVariable(`${name}.`, depth + 1));
    }
    if (type === 'scalar struct') return members;
    return [type === 'cell' ? otherVariable(name, 'a cell array') : readLeaf(block, name, type)];
  }

  const variables = [];
  while (next < blocks.length) variables.push(...readVariable('', 0));
  return variables;
}
