// Which part of a complex picture is shown.
import { partName } from 'bornscope';
import { truthOf } from '../lab/settings.js';
import { bind, bindDerived, getState } from '../lab/state.js';
import { menu } from '../widgets/controls.js';

/** @import { Part } from 'bornscope' */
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

export function partMenu() {
  /** @param {State} state */
  const shown = (state) => (truthOf(state) ? state.part : contrastPart(state));
  const binding = bindDerived(['part', 'file', 'compare'], shown, bind('part').set);
  return menu('Part of the contrast', binding, () => [
    ...named('q', ['real', 'imaginary', 'modulus']),
    ...(truthOf(getState()) ? [/** @type {const} */ (['error', 'Error'])] : []),
  ]);
}

export const dataPartMenu = () =>
  menu(
    'Part of the data',
    bind('dataPart'),
    named('u∞', ['real', 'imaginary', 'modulus', 'phase']),
  );
