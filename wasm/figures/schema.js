// Checks a figure's description before it is drawn. Keys that it does not know are dropped.
import * as v from 'valibot';
import { realMatrix } from '../core/matrices.js';
import * as is from '../core/validation.js';

/** @import { Figure } from './description.js' */

const MOST_PANELS = 100;

/** @template {v.ObjectEntries} Entries @param {Entries} entries */
export const object = (entries) =>
  v.object(entries, (issue) =>
    issue.expected === 'Object' ? is.mustBe('an object')(issue) : 'is missing. Add it.',
  );

const label = v.optional(is.text);

const values = v.custom(
  (list) => Array.isArray(list) || ArrayBuffer.isView(list),
  is.mustBe('a list of numbers'),
);

/** @param {v.GenericSchema<number | undefined>} limit @param {v.ObjectEntries} more */
const range = (limit, more) =>
  v.pipe(
    object({ ...more, min: limit, max: limit }),
    v.check(
      ({ min = -Infinity, max = Infinity }) => Number(min) < Number(max),
      'must have "min" below "max".',
    ),
  );

const axis = {
  label,
  log: v.optional(is.flag),
  whole: v.optional(is.flag),
  ticks: v.optional(v.array(is.finite)),
};

export const mapName = is.choice(['diverging', 'sequential', 'cyclic']);
export const scale = range(is.finite, { map: mapName });

const heatMap = object({
  type: v.literal('heatmap'),
  title: label,
  matrix: realMatrix,
  scale,
  x: range(is.finite, axis),
  y: range(is.finite, axis),
  outline: v.optional(is.region),
  quantity: label,
  isClipped: v.optional(is.flag),
  barMin: v.optional(is.finite),
  missing: label,
  outlineLabel: label,
});

const series = object({
  label,
  x: values,
  y: values,
  style: v.optional(is.choice(['line', 'dashed', 'points', 'crosses', 'rings'])),
  colour: v.optional(is.integer(0)),
});

export const plot = object({
  type: v.literal('plot'),
  title: label,
  x: range(v.optional(is.finite), axis),
  y: range(v.optional(is.finite), axis),
  series: v.array(series, is.mustBe('a list')),
  rules: v.optional(v.array(object({ x: is.finite, label }), is.mustBe('a list'))),
  square: v.optional(is.flag),
});

export const panel = v.variant('type', [heatMap, plot], is.mustBe('"heatmap" or "plot"'));

const figure = object({
  title: label,
  caption: label,
  columns: v.optional(is.integer(1)),
  panels: v.pipe(
    v.array(panel, is.mustBe('a list')),
    v.check(
      ({ length }) => length >= 1 && length <= MOST_PANELS,
      `must have 1 to ${MOST_PANELS} panels.`,
    ),
  ),
});

/** @param {unknown} description */
export const parseFigure = (description) =>
  /** @type {Figure} */ (is.parse(figure, description, 'Figure'));
