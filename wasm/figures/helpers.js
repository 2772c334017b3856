// The helpers as the API offers them: a wrong argument gets an error that names it.
import * as v from 'valibot';
import { complexMatrix, farField, image, realMatrix } from '../core/matrices.js';
import * as is from '../core/validation.js';
import * as colours from './colours.js';
import * as description from './description.js';
import * as layout from './layout.js';
import * as panels from './panels.js';
import * as results from './results.js';
import { mapName, object, panel, plot, scale } from './schema.js';
import * as axes from './ticks.js';

/**
 * Live plots call the helpers for every frame, so the arguments are examined only after a failure.
 * @template {(...values: any[]) => unknown} Helper
 * @param {Helper} helper
 * @param {Record<string, v.GenericSchema>} parameters In their order.
 * @returns {Helper}
 */
const explained = (helper, parameters) =>
  /** @type {Helper} */ (
    (...values) => {
      try {
        return helper(...values);
      } catch (error) {
        Object.entries(parameters).forEach(([name, schema], k) =>
          is.parse(schema, values[k], `The argument "${name}"`),
        );
        throw error;
      }
    }
  );

const part = is.choice(['real', 'imaginary', 'modulus', 'phase']);
const options = v.optional(object({}));

/**
 * A lookup table of RGBA quadruples, from the lowest value to the highest. Do not change it.
 * @type {typeof colours.colourMap}
 */
export const colourMap = explained(colours.colourMap, { name: mapName });

/** One real part of a complex matrix. 'real' and 'imaginary' share their array with it. */
export const matrixPart = explained(colours.matrixPart, { matrix: complexMatrix, part });

/** One scale for all these matrices: centred on zero, from zero, or from -π to π. */
export const colourScale = explained(colours.colourScale, {
  map: mapName,
  matrices: v.array(realMatrix, is.mustBe('a list of matrices')),
});

/** RGBA pixels, as ImageData takes them, with the matrix's first row at the bottom. */
export const colourise = explained(colours.colourise, { matrix: realMatrix, scale });

/** The limits of a plot's axis: those that it states, or else the data's with a little room. */
export const axisRange = explained(description.axisRange, { plot, name: is.choice(['x', 'y']) });

/** The axes, marks and legend of a panel whose frame has this size in pixels. */
export const layOutPanel = explained(layout.layOutPanel, {
  panel,
  size: object({ width: is.positive, height: is.positive }),
});

/** One part of a function on the plane, with its region outlined. */
export const imagePanel = explained(panels.imagePanel, {
  title: is.text,
  image,
  options: v.optional(object({ part: v.optional(part) })),
});

/** One part of a matrix of data. Missing entries are NaN. */
export const farFieldPanel = explained(panels.farFieldPanel, { field: farField, part });

/** The real part, and the imaginary part unless it vanishes, beside the truth if that is given. */
export const reconstructionFigure = explained(results.reconstructionFigure, {
  result: v.unknown(),
  options,
});

/** Round values from `min` to `max`, with their labels. */
export const ticks = explained(axes.ticks, { min: is.finite, max: is.finite, options });
