// The few controls that matter most.
import { formatNumber } from 'bornscope';
import { showPreset } from '../lab/actions.js';
import { METHOD_LABELS, choicesOf } from '../lab/choices.js';
import { isShown } from '../lab/embed.js';
import { PRESET_CHOICES, presetOf } from '../lab/presets.js';
import { bind, bindDerived, getState, watchState } from '../lab/state.js';
import { actionButton, segments, select, slider } from '../widgets/controls.js';
import { fill, find, reveal } from '../widgets/dom.js';

/** @import { Choices } from '../widgets/controls.js' */

/** Newton's method has a view of its own, and is in the menu only if a link has chosen it. */
const methodChoices = () =>
  choicesOf('method', METHOD_LABELS).filter(
    ([name]) => name !== 'newton' || name === getState().method,
  );

function sceneMenu() {
  /** @returns {string} Empty for a file or a scene of the user's own. */
  const current = () => (!getState().file && presetOf(getState().scene)) || '';
  /** @returns {Choices<string>} */
  function choices() {
    const { file, scene } = getState();
    return current()
      ? PRESET_CHOICES
      : [['', file?.name ?? scene.name ?? 'Your scene'], ...PRESET_CHOICES];
  }
  const binding = bindDerived(['scene', 'file'], current, (name) => name && showPreset(name));
  return select('Scene', binding, choices);
}

function fileKappaMenu() {
  const binding = bindDerived(['kappa', 'file'], ({ kappa }) => kappa, bind('kappa').set);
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
  async function flip() {
    const { mountSettings } = await import('./settings-fold.js');
    if (!fold.hasChildNodes()) mountSettings(fold);
    fold.hidden = !fold.hidden;
    toggle.setAttribute('aria-expanded', String(!fold.hidden));
    if (!fold.hidden) reveal(fold);
  }
  const toggle = actionButton('More settings', flip, {
    'aria-expanded': 'false',
    'aria-controls': fold.id,
  });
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
      segments('Scattering', bind('model'), choicesOf('model', { born: 'Born', full: 'Full' })),
    ],
    [
      'noise',
      'simulation',
      slider('Noise', bind('noise'), { range: [0, 100], min: 0, max: 200, scale: 100, unit: '%' }),
    ],
    ['method', 'both', select('Method', bind('method'), methodChoices)],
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
