import * as v from 'valibot';
import * as is from '../../core/validation.js';
import { presets } from './presets.js';

/** @import { Scene, Value } from '../../core/types.js' */

/** @param {unknown} value */
const isValue = (value) => Number.isFinite(value) || is.isNumbers(value, 2);

/** @type {v.GenericSchema<Value>} */
const value = v.custom(isValue, is.mustBe('a finite number or [re, im]'));

/** @type {v.GenericSchema<Value[][]>} */
const pixels = v.custom(
  (rows) =>
    Array.isArray(rows) &&
    rows[0]?.length > 0 &&
    Array.from(rows).every(
      (row) => Array.isArray(row) && row.length === rows[0].length && row.every(isValue),
    ),
  'must be a list of equally long rows, each a list of numbers or [re, im].',
);

/** @type {v.GenericSchema<[number, number]>} */
const lengths = v.pipe(
  is.pair,
  v.check((sides) => sides.every((side) => side > 0), is.mustBe('two positive numbers')),
);

const rotation = v.optional(is.finite);
const round = { center: is.pair, radius: is.positive, value };

const SHAPE_ENTRIES = {
  disc: round,
  bump: round,
  ellipse: { center: is.pair, radii: lengths, rotation, value },
  polygon: { points: v.array(is.pair, is.mustBe('a list of [x, y]')), value },
  image: { center: is.pair, size: lengths, rotation, pixels, value: v.optional(value, 1) },
  formula: {
    expression: is.text,
    center: v.optional(is.pair, () => [0, 0]),
    radius: v.optional(is.positive, 1),
    value: v.optional(value, 1),
  },
};

const shape = v.variant(
  'type',
  Object.entries(SHAPE_ENTRIES).map(([type, entries]) =>
    is.record({ type: v.literal(type), name: v.optional(is.text), ...entries }),
  ),
  (issue) =>
    issue.expected === 'Object'
      ? is.mustBe('an object')(issue)
      : `cannot be ${is.show(issue.input)}. ${is.suggest(issue.input, Object.keys(SHAPE_ENTRIES))}`,
);

const scene = is.record({
  // People who write JSON by hand put the version in quotes.
  version: v.pipe(
    v.optional(v.unknown(), 1),
    v.transform((version) => (typeof version === 'string' && Number(version)) || version),
    is.firstVersion,
  ),
  name: v.optional(is.text),
  description: v.optional(is.text),
  shapes: v.array(shape, is.mustBe('a list of shapes')),
});

/**
 * Checks the form of a scene, or looks up a preset by its name.
 * @param {unknown} input
 * @returns {Scene} With every default filled in.
 */
export function parseScene(input) {
  if (typeof input !== 'string') return /** @type {Scene} */ (is.parse(scene, input, 'Scene'));
  if (Object.hasOwn(presets, input)) return parseScene(presets[input]);
  throw is.unknownName('preset', input, Object.keys(presets));
}

/** @param {Value[][]} rows */
function pixelMatrix(rows) {
  const columns = rows[0].length;
  const [re, im] = [0, 1].map(() => new Float64Array(rows.length * columns));
  rows.forEach((row, i) =>
    row.forEach((pixel, k) => {
      re[i * columns + k] = typeof pixel === 'number' ? pixel : pixel[0];
      im[i * columns + k] = typeof pixel === 'number' ? 0 : pixel[1];
    }),
  );
  return { rows: rows.length, columns, re, im };
}

/**
 * A scene or a preset's name, checked, in the form that the engine reads.
 * @param {unknown} input
 */
export const engineScene = (input) => ({
  shapes: parseScene(input).shapes.map((shape) =>
    shape.type === 'image' ? { ...shape, pixels: pixelMatrix(shape.pixels) } : shape,
  ),
});
