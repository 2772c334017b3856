// Figures, data, results and scenes as files.
import { formatNumber, formatPercent } from 'bornscope';
import { QUANTITIES, contrastPicture } from '../../figure/parts.js';
import { resultPicture } from '../../figure/result-panel.js';
import { lab } from '../../lab/lab.js';
import { truthOf } from '../../lab/settings.js';
import { bind, getState, setState } from '../../lab/state.js';
import { engine } from '../../lab/workers/pool.js';
import { button, buttonRow, checkbox, fieldRow, select } from '../../widgets/controls.js';
import { openDialog } from '../../widgets/dialog.js';
import { fill, h, hint } from '../../widgets/dom.js';
import { download } from '../../widgets/download.js';
import { formatError } from '../../widgets/headline.js';
import { track } from '../../widgets/jobs.js';
import { faultNote } from '../../widgets/messages.js';
import { farFieldPicture } from '../../widgets/plots/descriptions.js';
import { downloadFigure, figureLook } from '../../widgets/plots/panel.js';
import { downloadSession } from './session-file.js';

/** @import { Outcome } from '../../lab/lab.js' */

const TABLES = /** @type {const} */ (['npz', 'mat', 'csv']);

/** @param {Outcome} outcome */
function caption({ state, isPartial, reconstruction: { summary } }) {
  const data = state.file
    ? state.file.name
    : `${state.model === 'born' ? 'Born' : 'Full'} data, ${formatPercent(state.noise)} noise`;
  const error =
    summary.relativeError === undefined
      ? ''
      : `, relative error ${formatError(summary.relativeError)}`;
  const chosen = summary.chosen ? ` (${summary.chosen.method})` : isPartial ? ' (unfinished)' : '';
  const corrected = summary.bending === undefined ? '' : ', corrected for deflection';
  return `${data}, κ = ${formatNumber(summary.kappa, 5)}. Method: ${summary.method}${chosen}${corrected}${error}.`;
}

/**
 * @param {Outcome} outcome
 * @returns {Promise<import('bornscope').Figure>} With the truth on the ROI's axes too.
 */
async function mainFigure(outcome) {
  const { truth, data } = outcome;
  const [field] = data.fields;
  const object = truth && (await contrastPicture('Truth', truth));
  const heard = farFieldPicture(field, getState().dataPart, data.lengthUnit);
  const panels = [...(object ? [object] : []), heard, await resultPicture(outcome, object)];
  return { panels, caption: caption(outcome) };
}

export function openExportDialog() {
  const state = getState();
  const outcome = lab.get().problem ? undefined : lab.get().outcome;
  const faults = h('div', { class: 'contents' });

  /**
   * @template {string} const Format
   * @param {string} title
   * @param {readonly Format[]} formats
   * @param {(format: Format) => Promise<unknown>} save
   */
  function row(title, formats, save) {
    /** @param {unknown} error */
    const report = (error) => fill(faults, faultNote(error));
    const buttons = formats.map((format) =>
      button(format.toUpperCase(), () => track(save(format)).catch(report), {
        'aria-label': `${title} as ${format.toUpperCase()}`,
      }),
    );
    return h('div', { class: 'export-row' }, h('h3', {}, title), buttonRow(buttons));
  }

  /** @param {string} title @param {string} stem @param {Parameters<typeof engine.writeReconstruction>[0]} result */
  const resultRow = (title, stem, result) =>
    row(title, TABLES, async (format) =>
      download(`${stem}.${format}`, await engine.writeReconstruction(result, format)),
    );

  const quantity = {
    ...bind('quantity'),
    set: (/** @type {string} */ name) => setState({ quantity: name, part: 'real' }),
  };
  openDialog('Export', [
    outcome &&
      row('Figure', ['png', 'svg'], async (format) =>
        downloadFigure(await mainFigure(outcome), 'figure', format),
      ),
    fieldRow(
      select('Quantity', quantity, QUANTITIES),
      checkbox('No captions or timings, in any figure', figureLook.bind('bare')),
    ),
    outcome &&
      row('Data', TABLES, async (format) =>
        download(
          `data.${format}`,
          await engine.writeMeasurement(state.file?.data ?? outcome.data, format),
        ),
      ),
    outcome && resultRow('Reconstruction', 'reconstruction', outcome.reconstruction),
    truthOf(state) &&
      row('Scene', ['json'], async () =>
        download('scene.json', await engine.writeScene(state.scene)),
      ),
    row('Whole session', ['json'], downloadSession),
    hint('The arrow above a panel saves that panel alone.'),
    faults,
  ]);
}
