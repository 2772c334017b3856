// The options that say how an array of pixels becomes a scene, in the manner of options.js.
import * as v from 'valibot';
import { quantity } from './figure-options.js';
import * as is from './validation.js';

/** @import { Table } from './options.js' */

/** @type {v.GenericSchema<number[]>} */
const fourEdges = v.custom(
  (edges) =>
    is.isNumbers(edges, 4) && [0, 2].every((k) => Object(edges)[k] !== Object(edges)[k + 1]),
  is.mustBe('four edges, such as [-1, 1, -1, 1]'),
);

/** @satisfies {Table} */
export const PIXELS = {
  variable: {
    type: is.text,
    placeholder: 'name',
    help: 'The array or the column to read, or its two parts as RE,IM.',
  },
  sample: {
    type: is.integer(1),
    placeholder: 'N',
    help: 'Picks one of a stack of pictures, counted from 1.',
  },
  extent: {
    type: fourEdges,
    automatic: "the file's axes, or the region's square",
    placeholder: 'x0,x1,y0,y1',
    help: 'The outer edges of the first and last column, and of the first and last row.',
  },
  holds: {
    type: quantity,
    automatic: 'contrast',
    placeholder: 'name',
    help: 'What the values are.',
  },
  background: {
    type: is.positive,
    automatic: "the value at the array's rim",
    placeholder: 'value',
    help: 'The index, permittivity or speed that the array has where there is no object.',
  },
};
