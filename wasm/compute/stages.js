// The stages of the direct method that rest on the radial bases. They share one cached system.
import * as v from 'valibot';
import { call, runTask } from '../core/engine.js';
import { MAX_TRUNCATION } from '../core/limits.js';
import { numbers } from '../core/matrices.js';
import { schemasOf } from '../core/option-tables.js';
import { RECONSTRUCT, relativeCutoff } from '../core/options.js';
import * as is from '../core/validation.js';

/** @import { Control, Image, RealMatrix, Region } from '../core/types.js' */

/**
 * @typedef {object} System What the offline stage depends on.
 * @property {number} kappaRadius The wave number times the region's radius.
 * @property {number} [truncation] N; ⌈κR⌉ by default.
 * @property {'householder' | 'gram-schmidt'} [orthogonalisation]
 * @property {number} [nodes] Of the Gauss–Legendre rule; by default enough to be exact.
 */

/**
 * The data, or the contrast's coefficients, of one angular frequency j: N + 1 − ⌈|j|/2⌉ numbers.
 * @typedef {{ frequency: number, re: Float64Array, im: Float64Array }} FrequencyVector
 */

const { truncation, orthogonalisation, grid } = schemasOf(RECONSTRUCT);

const systemSchema = is.record({
  kappaRadius: is.positive,
  truncation,
  orthogonalisation,
  nodes: v.optional(is.integer(1)),
});

export const frequencySchema = is.integer(-2 * MAX_TRUNCATION, 2 * MAX_TRUNCATION);

const vectorsSchema = v.array(
  v.pipe(
    is.record({ frequency: frequencySchema, re: numbers, im: numbers }),
    v.check(({ re, im }) => re.length === im.length, 'must have as many "im" as "re".'),
  ),
  is.mustBe('a list of { frequency, re, im }'),
);

/** @param {unknown} system */
const parseSystem = (system) => is.parse(systemSchema, system, 'System');

/** @type {(name: string, system: System, frequency: number) => Promise<any>} */
const callForFrequency = async (name, system, frequency) =>
  call(name, {
    system: parseSystem(system),
    frequency: is.parse(frequencySchema, frequency, 'The frequency'),
  });

/** @type {(name: string, system: System, vectors: FrequencyVector[], rest?: object) => Promise<any>} */
const callWithVectors = async (name, system, vectors, rest) =>
  call(name, {
    system: parseSystem(system),
    vectors: is.parse(vectorsSchema, vectors, 'Vectors'),
    ...rest,
  });

/**
 * Runs the offline stage, with progress. The other stages otherwise do so when they first need it.
 * @param {System} system
 * @param {Control} [options]
 * @returns {Promise<System & { truncation: number }>} The system, with N filled in.
 */
export async function prepareSystem(system, options = {}) {
  const control = is.parse(is.record(is.control), options);
  const request = { system: parseSystem(system) };
  const truncation = await runTask('prepareSystem', request, 'Building the bases', control);
  return { ...request.system, truncation };
}

/**
 * The orthonormal radial functions of one angular frequency.
 * @param {System} system
 * @param {number} frequency
 * @returns {Promise<{ radii: Float64Array, weights: Float64Array, values: RealMatrix }>} Column k
 *   is Rₖʲ at the Gauss–Legendre `radii` in (0, 1); the `weights` integrate against dr.
 */
export const radialBasis = (system, frequency) =>
  callForFrequency('radialBasis', system, frequency);

/**
 * How far the radial bases are from orthonormal: the paper's ε_GSO.
 * @param {System} system
 * @returns {Promise<number>}
 */
export const orthonormalisationError = async (system) =>
  call('orthonormalisationError', { system: parseSystem(system) });

/**
 * The lower triangular block Fʲ, without its factor (−i)ʲ.
 * @param {System} system
 * @param {number} frequency
 * @returns {Promise<RealMatrix>}
 */
export const triangularBlock = (system, frequency) =>
  callForFrequency('triangularBlock', system, frequency);

/**
 * The singular values of all blocks, descending, each with its block's angular frequency and the
 * size of the data along its left singular vector (zero without data).
 * @param {System} system
 * @param {FrequencyVector[]} [data] As `diagonals` returns them.
 * @returns {Promise<Record<'values' | 'frequencies' | 'projections', Float64Array>>}
 */
export const singularValues = (system, data = []) =>
  callWithVectors('singularValues', system, data);

/**
 * Solves each block by forward substitution.
 * @param {System} system
 * @param {FrequencyVector[]} data
 * @returns {Promise<FrequencyVector[]>} The contrast's expansion.
 */
export const substitute = (system, data) => callWithVectors('substitute', system, data);

/**
 * Solves each block by its truncated singular value decomposition.
 * @param {System} system
 * @param {FrequencyVector[]} data
 * @param {number} cutoff Relative to the largest singular value of all blocks.
 * @returns {Promise<FrequencyVector[]>} The contrast's expansion.
 */
export const truncatedSvd = async (system, data, cutoff) =>
  callWithVectors('truncatedSvd', system, data, {
    cutoff: is.parse(relativeCutoff, cutoff, 'The cut-off'),
  });

const pictureSchema = is.record({ roi: is.regionOrUnitDisc, grid });

/**
 * The picture of an expansion. Frequencies that it leaves out are zero.
 * @param {System} system
 * @param {FrequencyVector[]} expansion
 * @param {{ roi?: Region | number[], grid?: number }} [options]
 * @returns {Promise<Image>}
 */
export const synthesise = async (system, expansion, options = {}) =>
  callWithVectors('synthesise', system, expansion, is.parse(pictureSchema, options));
