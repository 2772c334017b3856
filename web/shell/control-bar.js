// The few controls that matter most.
import { formatNumber, presets } from 'bornscope';
import { showPreset } from '../lab/actions.js';
import { presetOf } from '../lab/presets.js';
import { bind, getState, watchState } from '../state/state.js';
import { button, segments, select, slider } from '../ui/controls.js';
import { fill, find, reveal } from '../ui/dom.js';
import { isShown } from './embed.js';

/** @import { Choices } from '../ui/controls.js' */

export const METHODS = /** @type {const} */ ([
  ['triangular', 'Triangular'],
  ['prolate', 'Prolate'],
  ['nufft', 'NUFFT'],
]);

function sceneMenu() {
  /** @returns {string} Empty for a file or a scene of the user's own. */
  const current = () => (!getState().file && presetOf(getState().scene)) || '';
  /** @returns {Choices<string>} */
  function choices() {
    const { file, scene } = getState();
    const own = current() ? [] : [['', file?.name ?? scene.name ?? 'Your scene']];
    const known = Object.entries(presets).map(([key, { name }]) => [key, name ?? key]);
    return /** @type {[string, string][]} */ ([...own, ...known]);
  }
  const binding = {
    watch: (/** @type {(name: string) => void} */ show) =>
      watchState(['scene', 'file'], () => show(current())),
    set: (/** @type {string} */ name) => name && showPreset(name),
  };
  return select('Scene', binding, choices);
}

function fileKappaMenu() {
  const binding = {
    ...bind('kappa'),
    watch: (/** @type {(kappa: number) => void} */ show) =>
      watchState(['kappa', 'file'], ({ kappa }) => show(kappa)),
  };
  return select('Measured at κ', binding, () => {
    const { fields = [], lengthUnit, provenance } = getState().file?.data ?? {};
    const unit = lengthUnit ? ` / ${lengthUnit}` : '';
    const gigahertz = Array.isArray(provenance?.frequency) ? provenance.frequency : [];
    return fields.map(({ kappa }, k) => [
      kappa,
      `${formatNumber(kappa, 5)}${unit}${gigahertz.length === fields.length ? ` (${gigahertz[k]} GHz)` : ''}`,
    ]);
  });
}

function moreButton() {
  const fold = find('#settings');
  const toggle = button(
    'More settings',
    () => {
      fold.hidden = !fold.hidden;
      toggle.setAttribute('aria-expanded', String(!fold.hidden));
      if (!fold.hidden) reveal(fold);
    },
    { 'aria-expanded': 'false', 'aria-controls': fold.id },
  );
  return toggle;
}

export function mountControlBar() {
  /** Each control's name, and whether it serves simulated data, files or both. */
  const controls = /** @type {const} */ ([
    ['scene', 'both', sceneMenu()],
    ['kappa', 'simulation', slider('Wave number κ', bind('kappa'), { range: [1, 80], min: 1e-6 })],
    ['kappa', 'file', fileKappaMenu()],
    [
      'model',
      'simulation',
      segments('Scattering', bind('model'), [
        ['born', 'Born'],
        ['full', 'Full'],
      ]),
    ],
    [
      'noise',
      'simulation',
      slider('Noise', bind('noise'), { range: [0, 100], min: 0, max: 200, scale: 100, unit: '%' }),
    ],
    ['method', 'both', select('Method', bind('method'), METHODS)],
    ['more', 'both', moreButton()],
  ]);
  watchState(['file'], ({ file }) => {
    for (const [name, use, element] of controls) {
      element.dataset.control = name;
      element.hidden = !isShown('controls', name) || use === (file ? 'simulation' : 'file');
    }
  });
  fill(
    find('#controls'),
    controls.map(([, , element]) => element),
  );
}
