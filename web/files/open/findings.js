// What was found in a file: as `bornscope inspect` prints it, and for the questions to offer.
import { describeMeasurement, formatNumber } from 'bornscope';
import { typeset } from '../../widgets/advice.js';
import { h } from '../../widgets/dom.js';
import { isSame } from '../../widgets/store.js';

/** @import { Measurement } from 'bornscope' */
/** @import { Examination, Inspection } from './examination.js' */
/** @import { Findings } from './option-fields.js' */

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

/** @param {string[]} assumptions Those that the data cannot confirm. */
const assumptionList = (assumptions) =>
  assumptions.length > 0 &&
  h(
    'section',
    { class: 'assumptions' },
    h('h3', {}, 'Taken for granted'),
    h(
      'ul',
      { class: 'hint' },
      assumptions.map((text) => h('li', {}, typeset(text))),
    ),
  );

/** @param {Measurement & { summary?: Partial<Examination['data']['summary']> }} data @param {Inspection} inspection */
export function factsView(data, inspection) {
  const { file, fields } = describeMeasurement(data, inspection);
  const findings = fields.map(({ rows }) => rows.length > 0 && factList('What they show', rows));
  const assumptions = (data.summary?.assumptionDetails ?? []).map(({ finding }) => finding);
  return h(
    'div',
    { class: 'facts' },
    factList('The data', file),
    findings,
    assumptionList(assumptions),
  );
}

/**
 * @param {Examination['data']} data
 * @param {Findings} before Its lists are kept where they are the same, and so are their controls.
 * @returns {Partial<Findings>}
 */
export function findingsIn({ fields, background, summary }, before) {
  const { variable, incident, field = 'far', candidates = [], available } = summary;
  const { frequency: frequencies = [] } = available;
  const [{ sourceDistance, receiverDistance, detector }] = fields;
  const numbers = Object.entries({
    kappa: fields.map(({ kappa }) => kappa),
    sourceDistance,
    receiverDistance,
    pixelSize: detector && detector.x[1] - detector.x[0],
    detectorDistance: detector?.distance,
    speed: background?.speed,
    mediumIndex: background?.index,
  }).flatMap(([name, value]) =>
    value === undefined
      ? []
      : [
          [
            name,
            [value]
              .flat()
              .map((each) => formatNumber(each, 5))
              .join(', '),
          ],
        ],
  );
  return {
    kind: frequencies.length > 0 ? 'fresnel' : field,
    inForce: { variable, incident, ...Object.fromEntries(numbers) },
    ...(!isSame(candidates, before.candidates) && { candidates }),
    ...(!isSame(frequencies, before.frequencies) && { frequencies }),
  };
}
