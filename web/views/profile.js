// Truth and reconstruction along a line.
import { matrixPart, partName } from 'bornscope';
import { contrastPart } from '../figure/parts.js';
import { bindDerived, getState, setState } from '../lab/state.js';
import { fieldRow, numberField } from '../widgets/controls.js';
import { fill } from '../widgets/dom.js';
import { onDrag } from '../widgets/drag.js';
import { createPanel } from '../widgets/plots/panel.js';
import { distance, minus, plus, times } from '../widgets/points.js';
import { explanation, followOutcome, panelRow } from './common.js';
import { createResultPanel } from './result-panel.js';

/** @import { Image, Part, Point, Series } from 'bornscope' */

const SAMPLES = 400;

/** @returns {Point[]} The line's ends in the plane. */
function ends() {
  const { line, roi } = getState();
  return [0, 2].map((k) => [roi[0] + roi[2] * line[k], roi[1] + roi[2] * line[k + 1]]);
}

/** @param {number} index Into the state's `line`. @param {number} coordinate */
function setCoordinate(index, coordinate) {
  const { line, roi } = getState();
  const share = Math.max(-1, Math.min(1, (coordinate - roi[index % 2]) / roi[2]));
  setState({ line: /** @type {any} */ (line.with(index, Number(share.toFixed(3)))) });
}

/**
 * Interpolates between the four nearest pixels.
 * @param {Image} image @param {Part} part @param {Point[]} points
 */
function sample(image, part, points) {
  const { values, columns } = matrixPart(image, part);
  return points.map((point) => {
    const [u, v] = [image.x, image.y].map((centres, k) =>
      Math.max(0, Math.min(columns - 1.001, (point[k] - centres[0]) / (centres[1] - centres[0]))),
    );
    const corner = Math.floor(v) * columns + Math.floor(u);
    const [low, high] = [corner, corner + columns].map(
      (k) => values[k] + (u % 1) * (values[k + 1] - values[k]),
    );
    return low + (v % 1) * (high - low);
  });
}

/** @param {HTMLElement} container @param {AbortSignal} lifetime */
export function mount(container, lifetime) {
  const [map, plot] = [createResultPanel('Reconstruction', 'profile-error'), createPanel()];
  const [drawing, marks] = [map.frame.addDrawing(), map.frame.addMarks()];
  map.caption.textContent = 'Drag either end of the line.';
  onDrag(map.frame.area, (press) => {
    const [first, second] = ends().map((end) => distance(end, map.frame.pointAt(press)));
    if (!ends().some((end) => map.frame.reaches(press, end))) return undefined;
    /** @param {PointerEvent} event */
    const move = (event) =>
      map.frame
        .pointAt(event)
        .forEach((value, k) => setCoordinate((first < second ? 0 : 2) + k, value));
    move(press);
    return { move };
  });
  const boxes = ['From x', 'From y', 'To x', 'To y'].map((label, k) => {
    const shown = () => Number(ends().flat()[k].toPrecision(6));
    return numberField(
      label,
      bindDerived(['line', 'roi'], shown, (value) => setCoordinate(k, value), lifetime),
    );
  });
  const row = panelRow({ map, cut: plot });
  row.classList.add('one-and-two');
  container.append(
    fieldRow(boxes),
    row,
    explanation(
      String.raw`A cut shows what colours hide: whether the height is right, and how edges ring
      because frequencies beyond $2\kappa$ are missing. The relative error sums this over the whole
      region of interest $B$.`,
      String.raw`\varepsilon = \frac{\|q_{\text{rec}} - q\|_{L^2(B)}}{\|q\|_{L^2(B)}}`,
    ),
  );

  followOutcome(container, lifetime, ['line', 'part'], async ({ reconstruction, truth }) => {
    const { contrast, lengthUnit } = reconstruction;
    const [from, to] = ends();
    map.showResult(contrast, { reference: truth });
    fill(drawing, map.frame.line('guide-line', [from, to]));
    fill(
      marks,
      map.frame.dot(from, { class: 'handle turn', r: 6 }),
      map.frame.dot(to, { class: 'handle', r: 6 }),
    );

    const part = contrastPart(getState());
    const points = Array.from({ length: SAMPLES }, (_, k) =>
      plus(from, times(minus(to, from), k / (SAMPLES - 1))),
    );
    const x = points.map((point) => distance(point, from));
    /** @type {(label: string, colour: number, image: Image | undefined) => Series[]} */
    const curve = (label, colour, image) =>
      image ? [{ label, colour, style: 'line', x, y: sample(image, part, points) }] : [];
    plot.show({
      type: 'plot',
      title: 'Along the line',
      x: { label: `distance from the filled end${lengthUnit ? ` (${lengthUnit})` : ''}` },
      y: { label: partName('q', part) },
      series: [...curve('truth', 6, truth), ...curve('reconstruction', 0, contrast)],
    });
  });
}
