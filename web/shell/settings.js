// The controls behind "More settings". Only those that have an effect are shown.
import { fitRegion } from '../lab/actions.js';
import { choicesOf } from '../lab/choices.js';
import { lab } from '../lab/lab.js';
import { defaultTruncation, isDirect } from '../lab/requests.js';
import { LIMITS } from '../lab/settings.js';
import { bind, bindDerived, getState, setState, watchState } from '../lab/state.js';
import { typeset } from '../widgets/advice.js';
import {
  actionButton,
  checkbox,
  fieldRow,
  numberField,
  segments,
  select,
  slider,
} from '../widgets/controls.js';
import { fill, h, hint } from '../widgets/dom.js';

const SOLVERS = {
  auto: 'Automatic',
  rings: 'Ring sweep',
  vainikko: 'Vainikko',
  multipole: 'Multipole',
};
const CUTOFFS = {
  auto: 'Automatic',
  knee: 'At the knee',
  morozov: "Morozov's principle",
  none: 'None: substitution',
};
const BASES = { householder: 'Householder', 'gram-schmidt': 'Gram–Schmidt' };

/** @param {string} title @param {HTMLElement[]} controls */
const group = (title, controls) =>
  h('fieldset', { class: 'group' }, h('legend', {}, title), fieldRow(controls));

/** @param {number} index */
const roiEntry = (index) =>
  bindDerived(
    ['roi'],
    ({ roi }) => roi[index],
    (value) => setState({ roi: /** @type {any} */ (getState().roi.with(index, value)) }),
  );

function truncationSlider() {
  const binding = bindDerived(
    ['truncation', 'kappa', 'roi'],
    ({ truncation }) => truncation,
    bind('truncation').set,
  );
  const automatic = () => defaultTruncation(getState());
  return slider('Truncation N', binding, {
    ...LIMITS.truncation,
    range: [0, 80],
    placeholder: 'auto',
    automatic,
  });
}

function cutoffControls() {
  /** @param {any} name */
  function setRule(name) {
    const inUse = lab.get().outcome?.reconstruction.summary.cutoff || 0.1;
    setState({ cutoff: name === 'given' ? Number(inUse.toPrecision(2)) : name });
  }
  const rule = bindDerived(
    ['cutoff'],
    ({ cutoff }) => (typeof cutoff === 'number' ? 'given' : cutoff),
    setRule,
  );
  const level = bindDerived(
    ['cutoff'],
    ({ cutoff }) => (typeof cutoff === 'number' ? cutoff : null),
    (value) => setState({ cutoff: value ?? 'auto' }),
  );
  return [
    select('Cut-off', rule, [...choicesOf('cutoff', CUTOFFS), ['given', 'A given level']]),
    numberField('Level σ / σ₀', level, { ...LIMITS.share, placeholder: 'by rule' }),
  ];
}

function correctionBox() {
  const binding = bindDerived(
    ['linearisation'],
    ({ linearisation }) => linearisation === 'deflection',
    (isOn) => setState({ linearisation: isOn ? 'deflection' : 'born' }),
  );
  return checkbox('Correct for deflection', binding);
}

function fitGroup() {
  const reasons = Object.assign(hint(), { id: 'reasons' });
  lab.watch(['outcome'], ({ outcome }) => {
    if (outcome?.isPartial || outcome?.state.draft) return;
    reasons.textContent = typeset(outcome?.reconstruction.summary.reasons?.join(' ') ?? '');
  });
  const climb = bindDerived(['climb'], (state) => Boolean(state.climb), bind('climb').set);
  return group('Automatic and Newton', [
    segments(
      'Penalty',
      bind('penalty'),
      choicesOf('penalty', { none: 'None', tv: 'Total variation' }),
    ),
    checkbox('Climb from lower wave numbers', climb),
    reasons,
  ]);
}

/** @param {HTMLElement} container */
export function mountSettings(container) {
  const solver = select('Solver', bind('solver'), choicesOf('solver', SOLVERS));
  const simulation = group('Data', [
    numberField('Directions', bind('directions'), { ...LIMITS.directions, placeholder: 'auto' }),
    numberField('Aperture (°)', bind('aperture'), LIMITS.aperture),
    numberField('Seed', bind('seed'), LIMITS.seed),
    solver,
  ]);
  const fit = fitGroup();
  const direct = group('Direct methods', [correctionBox()]);
  const triangular = group('Triangular method', [
    truncationSlider(),
    ...cutoffControls(),
    select('Radial basis', bind('orthogonalisation'), choicesOf('orthogonalisation', BASES)),
    checkbox('Average by reciprocity', bind('reciprocity')),
  ]);
  const compare = checkbox('Compare with the scene', bind('compare'));
  const region = group('Region of interest', [
    numberField('ROI x', roiEntry(0), LIMITS.coordinate),
    numberField('ROI y', roiEntry(1), LIMITS.coordinate),
    numberField('ROI radius R', roiEntry(2), LIMITS.positive),
    actionButton('Fit to the data', fitRegion),
    checkbox('The contrast is real', bind('real')),
    compare,
  ]);
  watchState(['file', 'method', 'model'], ({ file, method, model }) => {
    simulation.hidden = Boolean(file);
    solver.hidden = model !== 'full';
    fit.hidden = isDirect({ method });
    direct.hidden = !fit.hidden;
    triangular.hidden = method !== 'triangular';
    compare.hidden = !file || Boolean(file.mystery);
  });
  fill(container, fit, direct, triangular, region, simulation);
}
