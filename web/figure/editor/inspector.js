// Boxes for the exact values of the selected shape.
import { watchState } from '../../lab/state.js';
import {
  button,
  field,
  numberField,
  numbersIn,
  slider,
  textField,
  textInput,
} from '../../widgets/controls.js';
import { icon } from '../../widgets/icons.js';
import { formulaField } from './formula-field.js';
import { removeSelected, replaceShape, shapeOf } from './selection.js';

/** @import { Point, Value } from 'bornscope' */
/** @import { Binding } from '../../widgets/controls.js' */
/** @import { Target } from './selection.js' */

const LENGTH = { min: 1e-9 };

/** @param {Value} [value] @returns {Point} */
const asPair = (value = 1) => (typeof value === 'number' ? [value, 0] : value);

/** @param {Binding<Point[]>} binding */
function cornersField(binding) {
  const input = textInput();
  input.addEventListener('input', () => input.setCustomValidity(''));
  input.addEventListener('change', () => {
    const points = input.value
      .split(';')
      .map(numbersIn)
      .filter(({ length }) => length > 0);
    const isRight =
      points.length >= 3 &&
      points.every((point) => point.length === 2 && point.every(Number.isFinite));
    input.setCustomValidity(isRight ? '' : 'Give three corners or more, as in 0, 0; 1, 0; 0, 1.');
    if (input.reportValidity()) binding.set(/** @type {Point[]} */ (points));
  });
  binding.watch((points) => (input.value = points.map((point) => point.join(', ')).join(';  ')));
  const element = field('Corners', input);
  element.classList.add('long');
  return element;
}

/**
 * @param {Target} target
 * @param {AbortSignal} signal Ends the boxes' ties to the state.
 */
export function inspector(target, signal) {
  const current = () => /** @type {any} */ (shapeOf(target));
  const { type } = current();

  /**
   * @param {(shape: any) => any} read
   * @param {(value: any, shape: any) => object} write Gives the properties that change.
   * @returns {Binding<any>}
   */
  const tie = (read, write) => ({
    watch: (show) =>
      watchState(['scene', 'roi'], () => current()?.type === type && show(read(current())), signal),
    set: (value, options) =>
      replaceShape(target, { ...current(), ...write(value, current()) }, options),
  });

  /** @param {string} key @param {unknown} [fallback] */
  const property = (key, fallback) =>
    tie(
      (shape) => shape[key] ?? fallback,
      (value) => ({ [key]: value }),
    );

  /** @param {string} key Of a pair. @param {number} k */
  const entry = (key, k) =>
    tie(
      (shape) => asPair(shape[key])[k],
      (value, shape) => {
        const both = asPair(shape[key]).with(k, value);
        return { [key]: key === 'value' && both[1] === 0 ? both[0] : both };
      },
    );

  /** @param {string} key @param {string[]} labels @param {object} [options] */
  const pair = (key, labels, options) =>
    labels.map((label, k) => numberField(label, entry(key, k), options));

  const center = () => pair('center', ['Centre x', 'Centre y']);
  const round = () => [...center(), numberField('Radius', property('radius'), LENGTH)];
  const turn = () => numberField('Turn (°)', property('rotation', 0));
  const geometry = {
    disc: round,
    bump: round,
    ellipse: () => [...center(), ...pair('radii', ['Radius a', 'Radius b'], LENGTH), turn()],
    polygon: () => [cornersField(property('points'))],
    image: () => [...center(), ...pair('size', ['Width', 'Height'], LENGTH), turn()],
    formula: () => [formulaField(property('expression')), ...round()],
  }[/** @type {import('bornscope').Shape['type']} */ (type)]();
  if (target === 'roi') return geometry;

  const isFactor = type === 'image' || type === 'formula';
  return [
    ...geometry,
    slider(isFactor ? 'Factor, Re' : 'Re q', entry('value', 0), { range: [-0.9, 1.5], step: 0.01 }),
    numberField(isFactor ? 'Factor, Im' : 'Im q', entry('value', 1)),
    textField('Name', property('name', '')),
    button([icon('remove'), 'Delete'], removeSelected),
  ];
}
