// The few controls that matter most.
import { formatNumber } from 'bornscope';
import { showPreset } from '../lab/actions.js';
import { METHOD_LABELS, choicesOf } from '../lab/choices.js';
import { isShown } from '../lab/embed.js';
import { PRESET_CHOICES, presetOf } from '../lab/presets.js';
import { climbs, isDirect } from '../lab/requests.js';
import { bind, bindDerived, getState, setState, watchState } from '../lab/state.js';
import { actionButton, segments, select, slider } from '../widgets/controls.js';
import { fill, find, h } from '../widgets/dom.js';

/** @import { Choices } from '../widgets/controls.js' */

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
  const fieldsOf = () => getState().file?.data.fields ?? [];
  const highest = () => fieldsOf().at(-1)?.kappa;
  /** @type {import('../widgets/controls.js').Binding<number | 'all'>} */
  const binding = bindDerived(
    ['kappa', 'file', 'climb', 'method'],
    (state) => (climbs(state) && state.kappa === highest() && fieldsOf()[1] ? 'all' : state.kappa),
    (kappa) =>
      setState(
        kappa === 'all'
          ? { kappa: highest(), climb: true, ...(isDirect(getState()) && { method: 'auto' }) }
          : { kappa, climb: false },
      ),
  );
  return select('Measured at κ', binding, () => {
    const { fields = [], lengthUnit, provenance } = getState().file?.data ?? {};
    const unit = lengthUnit ? ` / ${lengthUnit}` : '';
    const gigahertz = Array.isArray(provenance?.frequency) ? provenance.frequency : [];
    /** @type {Choices<number | 'all'>} */
    const each = fields.map(({ kappa }, k) => [
      kappa,
      `${formatNumber(kappa, 5)}${unit}${gigahertz.length === fields.length ? ` (${gigahertz[k]} GHz)` : ''}`,
    ]);
    const all = /** @type {const} */ (['all', `All ${fields.length} together`]);
    return fields.length > 1 ? [all, ...each] : each;
  });
}

function moreButton() {
  const side = find('#settings');
  async function flip() {
    const { mountSettings } = await import('./settings.js');
    if (!side.hasChildNodes()) mountSettings(side);
    side.hidden = !side.hidden;
    toggle.setAttribute('aria-expanded', String(!side.hidden));
  }
  const toggle = actionButton(['More ', h('span', {}, 'settings')], flip, {
    'aria-label': 'More settings',
    'aria-expanded': 'false',
    'aria-controls': side.id,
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
    ['method', 'both', select('Method', bind('method'), choicesOf('method', METHOD_LABELS))],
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
