// What a lecturer says about an assignment.
import * as v from 'valibot';
import { SIMULATE } from '../core/options.js';
import * as is from '../core/validation.js';
import { parseJson } from '../files/formats/json.js';
import { decodeText } from '../files/formats/text.js';

const MOST_KAPPA = 100;

const kappa = is.number(`from 1 to ${MOST_KAPPA}`, (value) => value >= 1 && value <= MOST_KAPPA);

const kappas = v.pipe(
  v.lazy((input) => (Array.isArray(input) ? v.array(kappa) : kappa)),
  v.transform((value) => [value].flat()),
  v.check(({ length }) => length >= 1 && length <= 10, 'must list 1 to 10 wave numbers.'),
  v.transform((list) => [...new Set(list)].sort((a, b) => a - b)),
);

/** @param {number} most */
const shortText = (most) => v.pipe(is.text, v.maxLength(most, `exceeds ${most} characters.`));

/**
 * Enough for any scene in the unit disc, whose data die out a few times ∛κ beyond the order κ. The
 * spare orders hold nothing but noise, and so show its level. Taking the number from the scene
 * would tell students its size.
 * @param {number} kappa
 */
const directionsFor = (kappa) => 32 * Math.ceil((kappa + 4 * Math.cbrt(kappa) + 8) / 16);

/** The defaults are part of version 1: changing one would change every student's data. */
export const specSchema = v.pipe(
  is.record({
    version: is.firstVersion,
    title: v.optional(shortText(200), 'Mystery scatterer'),
    instructions: v.optional(shortText(5000), ''),
    kappa: v.optional(kappas, 20),
    model: v.optional(SIMULATE.model.type, 'full'),
    noise: v.optional(is.share, '20%'),
    directions: v.optional(is.integer(8, 512)),
    shapes: v.optional(is.integer(1, 6), 3),
    types: v.optional(
      v.pipe(
        v.array(is.choice(['disc', 'ellipse', 'polygon', 'bump']), is.mustBe('a list of types')),
        v.nonEmpty('is empty. Name at least one type of shape.'),
      ),
      () => ['disc', 'ellipse', 'polygon'],
    ),
    contrast: v.optional(
      is.number('from 0.001 to 3', (value) => value >= 0.001 && value <= 3),
      0.1,
    ),
    baseline: v.optional(is.choice(['triangular', 'auto'])),
  }),
  v.transform((spec) => ({
    ...spec,
    directions: spec.directions ?? directionsFor(Math.max(...spec.kappa)),
  })),
);

/** @typedef {v.InferOutput<typeof specSchema>} Spec */

/** @param {Spec} spec @returns {string} The method to beat, as a sentence names it. */
export const baselineName = ({ baseline }) =>
  baseline === 'auto' ? 'automatic method' : 'default method';

/** @param {Uint8Array} bytes JSON. @returns {Spec} With every default filled in. */
export const readSpec = (bytes) => is.parse(specSchema, parseJson(decodeText(bytes)), 'The spec');
