// Which part of a complex picture is shown.
import { optionTable, partName } from 'bornscope';
import { choicesOf } from '../lab/choices.js';
import { truthOf } from '../lab/settings.js';
import { bind, bindDerived, getState, setState } from '../lab/state.js';
import { engine } from '../lab/workers/pool.js';
import { menu } from '../widgets/controls.js';
import { planePicture } from '../widgets/plots/descriptions.js';

/** @import { HeatMap, Image, Part } from 'bornscope' */
/** @import { State } from '../lab/settings.js' */

/** @param {State} state @returns {Exclude<Part, 'phase'>} The part of the truth that goes with the chosen one. */
export const contrastPart = ({ part }) => (part === 'error' ? 'real' : part);

/**
 * @template {Part} Chosen
 * @param {string} symbol
 * @param {Chosen[]} parts
 * @returns {[Chosen, string][]}
 */
const named = (symbol, parts) => parts.map((part) => [part, partName(symbol, part)]);

/** @type {[string, string][]} */
export const QUANTITIES = choicesOf(
  'quantity',
  { contrast: 'Re q', index: 'Index', permittivity: 'Permittivity', speed: 'Speed' },
  optionTable.figure,
);

/** The parts of the contrast and the quantities that follow from it, in one menu. */
export function partMenu() {
  /** @param {State} state */
  function shown(state) {
    const part = truthOf(state) ? state.part : contrastPart(state);
    return part === 'real' && state.quantity !== 'contrast' ? state.quantity : part;
  }
  const others = QUANTITIES.slice(1);
  /** @param {any} name */
  const choose = (name) =>
    setState(
      others.some(([key]) => key === name)
        ? { part: 'real', quantity: name }
        : { part: name, quantity: 'contrast' },
    );
  const binding = bindDerived(['part', 'quantity', 'file', 'compare'], shown, choose);
  return menu('Part of the contrast', binding, () => [
    ...named('q', ['real', 'imaginary', 'modulus']),
    ...(truthOf(getState()) ? [/** @type {const} */ (['error', 'Error'])] : []),
    ...others,
  ]);
}

/**
 * The chosen part or quantity of a contrast.
 * @param {string} name
 * @param {Image} contrast
 * @param {HeatMap} [reference] Lends its scale, if it shows the same quantity.
 * @returns {Promise<HeatMap>}
 */
export async function contrastPicture(name, contrast, reference) {
  const { quantity, file } = getState();
  const part = contrastPart(getState());
  const { lengthUnit, background } = file?.data ?? {};
  let picture = planePicture(partName('q', part), contrast, { part, lengthUnit });
  if (part === 'real' && quantity !== 'contrast') {
    const look = { quantity: /** @type {any} */ (quantity) };
    const { panels } = await engine.reconstructionFigure(
      { contrast, lengthUnit, background },
      look,
    );
    picture = /** @type {HeatMap} */ (panels[0]);
  }
  const { scale, barMin } =
    reference && reference.quantity === picture.quantity ? reference : picture;
  return { ...picture, scale, barMin, title: `${name}, ${picture.title}` };
}

export const dataPartMenu = () =>
  menu('Part of the data', bind('dataPart'), named('u', ['real', 'imaginary', 'modulus', 'phase']));
