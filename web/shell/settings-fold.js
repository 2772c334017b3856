// The controls that are folded away at first.
import { fitRegion } from '../lab/actions.js';
import { lab } from '../lab/lab.js';
import { bind, getState, setState, watchState } from '../lab/state.js';
import {
  actionButton,
  checkbox,
  fieldRow,
  numberField,
  select,
  slider,
} from '../widgets/controls.js';
import { fill, find, h } from '../widgets/dom.js';

/** @import { Binding } from '../widgets/controls.js' */

/** @param {string} title @param {HTMLElement[]} controls */
const group = (title, controls) =>
  h('fieldset', { class: 'group' }, h('legend', {}, title), fieldRow(controls));

/** @param {number} index @returns {Binding<number>} */
const roiEntry = (index) => ({
  watch: (show) => watchState(['roi'], ({ roi }) => show(roi[index])),
  set: (value) => setState({ roi: /** @type {any} */ (getState().roi.with(index, value)) }),
});

function truncationSlider() {
  /** @type {Binding<number | null>} */
  const binding = {
    ...bind('truncation'),
    watch: (show) =>
      watchState(['truncation', 'kappa', 'roi'], ({ truncation }) => show(truncation)),
  };
  const automatic = () => Math.ceil(getState().kappa * getState().roi[2]);
  const limits = { min: 0, max: 256, whole: true };
  return slider('Truncation N', binding, {
    ...limits,
    range: [0, 80],
    placeholder: 'auto',
    automatic,
  });
}

function cutoffControls() {
  /** @type {Binding<any>} */
  const rule = {
    watch: (show) =>
      watchState(['cutoff'], ({ cutoff }) => show(typeof cutoff === 'number' ? 'given' : cutoff)),
    set(name) {
      const inUse = lab.get().outcome?.reconstruction.summary.cutoff || 0.1;
      setState({ cutoff: name === 'given' ? Number(inUse.toPrecision(2)) : name });
    },
  };
  /** @type {Binding<number | null>} */
  const level = {
    watch: (show) =>
      watchState(['cutoff'], ({ cutoff }) => show(typeof cutoff === 'number' ? cutoff : null)),
    set: (value) => setState({ cutoff: value ?? 'auto' }),
  };
  return [
    select('Cut-off', rule, [
      ['auto', 'Automatic'],
      ['knee', 'At the knee'],
      ['morozov', "Morozov's principle"],
      ['none', 'None: substitution'],
      ['given', 'A given level'],
    ]),
    numberField('Level σ / σ₀', level, { min: 0, max: 1, placeholder: 'by rule' }),
  ];
}

export function mountSettings() {
  const solver = select('Solver', bind('solver'), [
    ['auto', 'Automatic'],
    ['rings', 'Ring sweep'],
    ['vainikko', 'Vainikko'],
    ['multipole', 'Multipole'],
  ]);
  const simulation = group('Data', [
    numberField('Directions', bind('directions'), {
      min: 1,
      max: 4096,
      whole: true,
      placeholder: 'auto',
    }),
    numberField('Aperture (°)', bind('aperture'), { min: 1, max: 360 }),
    numberField('Seed', bind('seed'), { min: 0, max: 2 ** 31 - 1, whole: true }),
    solver,
  ]);
  const triangular = group('Triangular method', [
    truncationSlider(),
    ...cutoffControls(),
    select('Radial basis', bind('orthogonalisation'), [
      ['householder', 'Householder'],
      ['gram-schmidt', 'Gram–Schmidt'],
    ]),
    checkbox('Average by reciprocity', bind('reciprocity')),
  ]);
  const compare = checkbox('Compare with the scene', bind('compare'));
  const region = group('Region of interest', [
    numberField('ROI x', roiEntry(0), { min: -1e12, max: 1e12 }),
    numberField('ROI y', roiEntry(1), { min: -1e12, max: 1e12 }),
    numberField('ROI radius R', roiEntry(2), { min: 1e-12, max: 1e12 }),
    actionButton('Fit to the data', fitRegion),
    checkbox('The contrast is real', bind('real')),
    compare,
  ]);
  watchState(['file', 'method', 'model'], ({ file, method, model }) => {
    simulation.hidden = Boolean(file);
    solver.hidden = model !== 'full';
    triangular.disabled = method !== 'triangular';
    compare.hidden = !file || Boolean(file.mystery);
  });
  fill(find('#settings'), triangular, region, simulation);
}
