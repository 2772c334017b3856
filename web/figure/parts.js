// Which part of a complex picture is shown.
import { partName } from 'bornscope';
import { truthOf } from '../state/settings.js';
import { bind, getState, watchState } from '../state/state.js';
import { menu } from '../ui/controls.js';

/** @import { Part } from 'bornscope' */
/** @import { State } from '../state/settings.js' */

/** @param {State} state @returns {Exclude<Part, 'phase'>} The part of the truth that goes with the chosen one. */
export const contrastPart = ({ part }) => (part === 'error' ? 'real' : part);

/**
 * @template {Part} Chosen
 * @param {string} symbol
 * @param {Chosen[]} parts
 * @returns {[Chosen, string][]}
 */
const named = (symbol, parts) => parts.map((part) => [part, partName(symbol, part)]);

/** @param {{ withError?: boolean }} [options] */
export function partMenu({ withError = false } = {}) {
  const hasError = () => withError && truthOf(getState());
  /** @type {import('../ui/controls.js').Binding<State['part']>} */
  const binding = {
    ...bind('part'),
    watch: (show) =>
      watchState(['part', 'file', 'compare'], (state) =>
        show(hasError() ? state.part : contrastPart(state)),
      ),
  };
  return menu(`Part of the ${withError ? 'reconstruction' : 'true contrast'}`, binding, () => [
    ...named('q', ['real', 'imaginary', 'modulus']),
    ...(hasError() ? [/** @type {const} */ (['error', 'Error'])] : []),
  ]);
}

/** @param {AbortSignal} [signal] */
export const dataPartMenu = (signal) =>
  menu(
    'Part of the data',
    bind('dataPart', signal),
    named('u∞', ['real', 'imaginary', 'modulus', 'phase']),
  );
