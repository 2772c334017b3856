// What `bornscope inspect` prints, as elements.
import { describeMeasurement } from 'bornscope';
import { button } from '../../widgets/controls.js';
import { h } from '../../widgets/dom.js';
import { mendFor, withoutFlags } from './mends.js';

/** @import { Measurement, Warned } from 'bornscope' */
/** @import { Inspection } from './examination.js' */
/** @import { Mend } from './mends.js' */

/** @param {string} title @param {[string, string][]} rows */
const factList = (title, rows) =>
  h(
    'section',
    {},
    h('h3', {}, title),
    h(
      'dl',
      {},
      rows.flatMap(([label, text]) => [
        h('dt', {}, label === 'kappa' ? 'κ' : label),
        h('dd', {}, text),
      ]),
    ),
  );

/** @param {Measurement} data @param {Inspection} inspection */
export function factsView(data, inspection) {
  const { file, fields } = describeMeasurement(data, inspection);
  const findings = fields.map(({ rows }) => rows.length > 0 && factList('What they show', rows));
  return h('div', { class: 'facts' }, factList('The data', file), findings);
}

/**
 * A doubt or a refusal, with the button that mends it if there is one.
 * @param {string} code
 * @param {string} message
 * @param {((mend: Mend) => void) | undefined} apply
 */
export function mendableNote(code, message, apply) {
  const mend = apply && mendFor(code, message);
  if (!mend) return h('p', { class: 'note' }, message);
  return h(
    'p',
    { class: 'note mendable' },
    h('span', {}, withoutFlags(message)),
    button(mend.label, () => apply(mend)),
  );
}

/** @param {Warned} warned @param {(mend: Mend) => void} [apply] */
export const warningsView = ({ warnings, warningCodes }, apply) =>
  h(
    'div',
    { class: 'contents' },
    warnings.map((message, i) => mendableNote(warningCodes[i], message, apply)),
  );
