// Schemas that the calls of the forward problem share.
import * as v from 'valibot';
import * as is from '../core/validation.js';

export const noiseEntries = {
  noise: v.optional(is.share, 0),
  seed: v.optional(is.integer(0, 2 ** 32 - 1), 1),
};

export const directionCount = v.optional(is.integer(1, 4096));

export const model = is.choice(['born', 'full']);

export const tolerance = v.optional(
  is.number('a number from 1e-14 to 0.5', (value) => value >= 1e-14 && value <= 0.5),
  1e-2,
);
