// The options of printed figures, in the manner of options.js.
import * as is from './validation.js';

/** @import { Table } from './options.js' */

/** What a picture of a medium can show, and an array of pixels can hold. */
export const quantity = is.choice(['contrast', 'index', 'permittivity', 'speed']);

/** @satisfies {Table} */
export const FIGURE = {
  quantity: {
    type: quantity,
    default: 'contrast',
    placeholder: 'name',
    help: 'What a picture shows: q, the refractive index, the relative permittivity or the wave speed.',
  },
  bare: {
    type: is.flag,
    default: false,
    help: 'Leaves out the title, the caption and all timings, for a paper with its own caption.',
  },
};
