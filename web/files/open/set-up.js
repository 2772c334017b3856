// A drawing of the antennas round the region, as the reader understands them.
import { formatNumber } from 'bornscope';
import { fill, h, svg } from '../../widgets/dom.js';

/** @import { FarField, Measurement, Point } from 'bornscope' */

/** @typedef {{ angle: number, distance: number }} Antenna Infinitely far for a plane wave or a far field. */

/** Radii in the drawing, whose half width is 100. */
const [LONE_REGION, NEAR, FAR_RECEIVERS, ARROW_TIP, ARROW_TAIL] = [52, 76, 83, 88, 99];

/** Antennas farther away than this many radii would shrink the region to a dot. */
const MOST_RADII = 12;

/** @param {Point} point @returns {Antenna} */
const antennaAt = ([x, y]) => ({ angle: Math.atan2(y, x), distance: Math.hypot(x, y) });

/** @param {number} count @param {Float64Array} [angles] */
const anglesOf = (count, angles) =>
  Array.from({ length: count }, (_, k) => angles?.[k] ?? (2 * Math.PI * k) / count);

/**
 * A line detector turns with the wave, so its pixels are those of one view.
 * @param {FarField} field
 * @param {number} [view]
 * @returns {{ sources: Antenna[], receivers: Antenna[] }}
 */
export function antennasOf(field, view = 0) {
  const { detector, sourceDistance = Infinity, receiverDistance = Infinity } = field;
  const directions = anglesOf(field.columns, field.incidenceAngles);
  const sources =
    field.sourcePositions?.map(antennaAt) ??
    directions.map((angle) => ({ angle: angle + Math.PI, distance: sourceDistance }));
  const pixels = Array.from(detector?.x ?? [], (x) => antennaAt([detector?.distance ?? 0, x]));
  const receivers = detector
    ? pixels.map(({ angle, distance }) => ({ angle: angle + directions[view], distance }))
    : (field.receiverPositions?.map(antennaAt) ??
      anglesOf(field.rows, field.observationAngles).map((angle) => ({
        angle,
        distance: receiverDistance,
      })));
  return { sources, receivers };
}

/** @param {Antenna[]} side */
const farthest = (side) => Math.max(...side.map(({ distance }) => distance));

/** @param {number} angle @param {number} radius */
const at = (angle, radius) =>
  `${(radius * Math.cos(angle)).toFixed(2)},${(-radius * Math.sin(angle)).toFixed(2)}`;

/** A subpath at the pen's place. @param {number} r */
const circle = (r) => `m${-r},0a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`;

/** The same. @param {number} r */
const cross = (r) => `m${-r},${-r}l${2 * r},${2 * r}m0,${-2 * r}l${-2 * r},${2 * r}`;

/** It points at the origin. @param {number} angle @param {number} size Half the width of its head. */
function arrow(angle, size) {
  const barbs = [-1, 1].map((side) => at(angle + (side * size) / ARROW_TIP, ARROW_TIP + 2 * size));
  const tip = at(angle, ARROW_TIP);
  return `M${at(angle, ARROW_TAIL)}L${tip}M${barbs[0]}L${tip}L${barbs[1]}`;
}

/** Marks shrink so that neighbours do not merge. @param {Antenna[]} side */
const markSize = ({ length }) => Math.min(3.2, Math.max(0.7, 170 / length));

/** @param {string} kind @param {string[]} parts */
const path = (kind, parts) => svg('path', { class: kind, d: parts.join('') });

/**
 * @param {FarField} field
 * @param {number[] | undefined} roi
 * @param {number} picked The source whose receivers are shown.
 */
function draw(field, roi, picked) {
  const { sources, receivers } = antennasOf(field, picked);
  const [x, y, radius] = roi ?? [0, 0, 0];
  const reach = Math.hypot(x, y) + radius;
  const extents = [sources, receivers].map(farthest).filter(Number.isFinite);
  const near = extents.filter((extent) => !roi || field.detector || extent <= MOST_RADII * reach);
  const scale = near.length > 0 ? NEAR / Math.max(reach, ...near) : LONE_REGION / (reach || 1);
  /** A side that is too far away keeps its shape, at the rim. @param {Antenna[]} side @param {number} rim */
  function placing(side, rim) {
    const extent = farthest(side);
    const own = near.includes(extent) ? scale : rim / extent;
    return (/** @type {Antenna} */ { angle, distance }) =>
      at(angle, distance * own || rim * Math.sign(distance));
  }
  const [sourceAt, receiverAt] = [
    placing(sources, ARROW_TIP + 4),
    placing(receivers, FAR_RECEIVERS),
  ];
  /** @type {(source: Antenna, size: number) => string} */
  const sourceMark = (source, size) =>
    source.distance < Infinity
      ? `M${sourceAt(source)}${circle(0.6 * size)}`
      : arrow(source.angle, 0.7 * size);
  const isMissing = (/** @type {number} */ row) =>
    field.measured?.[row * field.columns + picked] === 0;
  const size = markSize(receivers);
  const [heard, missing] = [false, true].map((wanted) =>
    receivers.filter((_, row) => isMissing(row) === wanted).map((each) => `M${receiverAt(each)}`),
  );
  const receiverMarks = field.detector
    ? [
        path('detector', [
          `M${[0, -1].map((k) => receiverAt(receivers.at(k) ?? receivers[0])).join('L')}`,
        ]),
        path('receivers', [`M${receiverAt(receivers[0])}${circle(3)}`]),
      ]
    : [
        path(
          'receivers',
          heard.map((place) => place + circle(size)),
        ),
        path(
          'missing',
          missing.map((place) => place + cross(0.7 * size)),
        ),
      ];
  return {
    shapes: [
      roi && svg('circle', { class: 'region', cx: x * scale, cy: -y * scale, r: radius * scale }),
      path('axes', ['M-4,0h8M0,-4v8']),
      path('ray', [`M${sourceAt(sources[picked])}L0,0`]),
      ...receiverMarks,
      path(
        'sources',
        sources.map((source) => sourceMark(source, markSize(sources))),
      ),
      path('sources picked', [sourceMark(sources[picked], 5)]),
    ],
    isToScale: near.length === extents.length,
    missing: missing.length,
  };
}

/**
 * @param {FarField} field
 * @param {(length: number) => string} withUnit
 * @returns {string[]} For the sources and for the receivers.
 */
function describe(field, withUnit) {
  const { sources, receivers } = antennasOf(field);
  /** @type {(side: Antenna[], noun: string, farNoun: string) => string} */
  function describeSide(side, noun, farNoun) {
    const [least, most] = [Math.min(...side.map(({ distance }) => distance)), farthest(side)];
    const counted = `${side.length} ${most < Infinity ? noun : farNoun}${side.length > 1 ? 's' : ''}`;
    const range = [...new Set([least, most].map(withUnit))].join(' to ');
    return most < Infinity ? `${counted} at ${range}` : counted;
  }
  return [
    describeSide(sources, 'source', 'plane wave'),
    field.detector
      ? `First of ${field.rows} pixels, ${withUnit(field.detector.distance)} behind the axis`
      : describeSide(receivers, 'receiver', 'far receiver'),
  ];
}

export function createSetUp() {
  const drawing = svg('svg', { viewBox: '-102 -102 204 204', role: 'img' });
  const legend = h('ul', { class: 'hint' });
  const rail = h('input', { type: 'range', min: 0, value: 0, 'aria-label': 'Highlighted source' });
  const head = h('div', { class: 'panel-head' }, h('h3', {}, 'Set-up'), rail);
  return {
    element: h('figure', { class: 'panel set-up' }, head, drawing, legend),

    /** @param {Measurement} data @param {number[]} [roi] */
    show({ fields, lengthUnit }, roi) {
      const field = fields[fields.length - 1];
      const withUnit = (/** @type {number} */ length) =>
        `${formatNumber(length)}${lengthUnit ? `\u00a0${lengthUnit}` : ''}`;
      const [sources, receivers] = describe(field, withUnit);
      function redraw() {
        const { shapes, isToScale, missing } = draw(field, roi, rail.valueAsNumber);
        const lines = Object.entries({
          sources,
          receivers,
          picked: field.columns > 1 && 'Picked by the slider',
          missing: missing > 0 && `${missing} not measured for it`,
          region: roi && `Region of radius ${withUnit(roi[2])}${isToScale ? '' : ', not to scale'}`,
        }).filter(([, text]) => text);
        fill(drawing, shapes).setAttribute('aria-label', lines.map(([, text]) => text).join('. '));
        fill(
          legend,
          lines.map(([kind, text]) => h('li', { class: kind }, text)),
        );
      }
      Object.assign(rail, { max: field.columns - 1, hidden: field.columns < 2, oninput: redraw });
      redraw();
    },
  };
}
