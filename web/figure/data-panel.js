// The far field matrix.
import { formatPercent } from 'bornscope';
import { lab } from '../lab/lab.js';
import { getState, watchState } from '../lab/state.js';
import { h } from '../widgets/dom.js';
import { farFieldPicture } from '../widgets/plots/descriptions.js';
import { createPanel } from '../widgets/plots/panel.js';
import { dataPartMenu } from './parts.js';

/** @import { Data } from '../lab/measure.js' */

const SOLVERS = {
  multipole: 'the multipole series',
  vainikko: "Vainikko's solver",
  rings: 'the ring sweep',
};

/** @param {Data} data */
function describe({ fields: [{ rows, columns, measured }], summary }) {
  const { file, noise } = getState();
  const size = `${rows}\u00a0×\u00a0${columns} directions${measured ? ', hatched where missing' : ''}`;
  if (file || !summary) return `${size}, from ${file?.name}.`;
  const source =
    summary.solver === 'born'
      ? 'Born data: each wave scatters once'
      : `Full data, by ${SOLVERS[summary.solver] ?? summary.solver}`;
  return `${source}. ${size}${noise > 0 ? `, ${formatPercent(noise)} noise` : ''}.`;
}

export function createDataPanel() {
  const heading = h('h2', {}, 'Far field');
  const panel = createPanel({ heading, control: dataPartMenu() });

  /** @type {unknown[]} */
  let shown = [];
  function draw() {
    const { data } = lab.get();
    const { dataPart } = getState();
    if (!data || (shown[0] === data.fields[0] && shown[1] === dataPart)) return;
    shown = [data.fields[0], dataPart];
    heading.textContent = data.fields[0].receiverDistance ? 'Scattered field' : 'Far field';
    panel.show(farFieldPicture(data.fields[0], dataPart));
    panel.element.classList.toggle('gaps', Boolean(data.fields[0].measured));
    panel.caption.textContent = describe(data);
  }
  lab.watch(['data'], draw);
  watchState(['dataPart'], draw);
  return panel;
}
