// The data: a column for each incoming wave.
import { formatNumber, formatPercent } from 'bornscope';
import { lab } from '../lab/lab.js';
import { climbs, newtonKappas } from '../lab/requests.js';
import { getState, setState, watchState } from '../lab/state.js';
import { h, styled } from '../widgets/dom.js';
import { onDrag } from '../widgets/drag.js';
import { farFieldPicture } from '../widgets/plots/descriptions.js';
import { createPanel } from '../widgets/plots/panel.js';
import { dataPartMenu } from './parts.js';
import { hasWaves, turnTo } from './waves.js';

/** @import { Data } from '../lab/measure.js' */
/** @import { State } from '../lab/settings.js' */

/** @param {Data} data @param {State} state */
function describe({ fields: [{ rows, columns, measured }] }, state) {
  const { file, noise, model } = state;
  const lower = climbs(state) ? newtonKappas(state).slice(0, -1) : [];
  return [
    file
      ? `${rows}\u00a0×\u00a0${columns} measurements, from ${file.name}.`
      : 'Each column is one wave, heard from all around.',
    !file && hasWaves(state) && 'The marked one is the wave that you see.',
    !file && model === 'born' && 'With “Born”, each wave scatters only once.',
    !file && noise > 0 && `With ${formatPercent(noise)} noise.`,
    measured && 'Hatched where missing.',
    lower.length > 0 &&
      `The fit also uses the data at κ = ${lower.map((kappa) => formatNumber(kappa)).join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Marks the column of the wave's direction, and turns the wave when it is dragged. */
function attachColumn(/** @type {import('../widgets/plots/frame.js').Frame} */ frame) {
  const column = frame.area.appendChild(h('div', { class: 'column' }));
  function place() {
    column.hidden = !hasWaves(getState());
    styled(column, { left: `${100 * frame.locate([getState().direction % 360, 0])[0]}%` });
  }
  watchState(['direction', 'showWaves', 'file', 'view'], place);
  frame.onAxes(place);

  /** @param {PointerEvent} event */
  const move = (event) =>
    turnTo(Math.max(0, Math.min(359, frame.pointAt(event)[0])), { draft: true });
  onDrag(frame.area, (press) => {
    const onColumn = frame.reaches(press, [getState().direction, frame.pointAt(press)[1]]);
    if (column.hidden || !onColumn) return undefined;
    move(press);
    return { move, end: () => setState({}) };
  });
}

export function createDataPanel() {
  const heading = h('h2', {}, 'What is heard far away');
  const panel = createPanel({ heading });
  panel.caption.before(dataPartMenu());

  /** @type {unknown[]} */
  let shown = [];
  function draw() {
    const { data } = lab.get();
    const state = getState();
    if (!data) return;
    const [field] = data.fields;
    panel.caption.textContent = describe(data, state);
    if (shown[0] === field && shown[1] === state.dataPart) return;
    shown = [field, state.dataPart];
    heading.textContent = state.file ? 'What was measured' : 'What is heard far away';
    panel.show(farFieldPicture(field, state.dataPart, data.lengthUnit));
  }
  lab.watch(['data'], draw);
  watchState(['dataPart', 'showWaves', 'view', 'climb', 'method'], draw);
  attachColumn(panel.frame);
  return panel;
}
