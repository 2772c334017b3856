// What `bornscope inspect` prints, as elements.
import { describeMeasurement } from 'bornscope';
import { typeset } from '../../widgets/advice.js';
import { h } from '../../widgets/dom.js';

/** @import { Measurement } from 'bornscope' */
/** @import { Inspection } from './examination.js' */

/** @param {string} title @param {[string, string][]} rows */
const factList = (title, rows) =>
  h(
    'section',
    {},
    h('h3', {}, title),
    h(
      'dl',
      {},
      rows.flatMap(([label, text]) => [h('dt', {}, typeset(label)), h('dd', {}, text)]),
    ),
  );

/** @param {Measurement} data @param {Inspection} inspection */
export function factsView(data, inspection) {
  const { file, fields } = describeMeasurement(data, inspection);
  const findings = fields.map(({ rows }) => rows.length > 0 && factList('What they show', rows));
  return h('div', { class: 'facts' }, factList('The data', file), findings);
}
