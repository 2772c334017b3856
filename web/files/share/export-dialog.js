// Figures, data, results and scenes as files.
import { formatNumber, formatPercent } from 'bornscope';
import { shownPanels } from '../../figure/figure.js';
import { contrastPart } from '../../figure/parts.js';
import { lab } from '../../lab/lab.js';
import { truthOf } from '../../lab/settings.js';
import { getState } from '../../lab/state.js';
import { engine } from '../../lab/workers/pool.js';
import { button, buttonRow } from '../../widgets/controls.js';
import { openDialog } from '../../widgets/dialog.js';
import { fill, h, hint } from '../../widgets/dom.js';
import { download } from '../../widgets/download.js';
import { track } from '../../widgets/jobs.js';
import { faultNote } from '../../widgets/messages.js';
import { planePicture } from '../../widgets/plots/descriptions.js';
import { downloadFigure } from '../../widgets/plots/panel.js';
import { downloadSession } from './session-file.js';

/** @import { Outcome } from '../../lab/lab.js' */

const TABLES = /** @type {const} */ (['npz', 'mat', 'csv']);

/** @param {Outcome} outcome */
function caption({ state, reconstruction: { summary } }) {
  const data = state.file
    ? state.file.name
    : `${state.model === 'born' ? 'Born' : 'Full'} data, ${formatPercent(state.noise)} noise`;
  const error =
    summary.relativeError === undefined
      ? ''
      : `, relative error ${formatPercent(summary.relativeError)}`;
  const chosen = summary.chosen ? ` (${summary.chosen.method})` : '';
  const corrected = summary.bending === undefined ? '' : ', corrected for deflection';
  return `${data}, κ = ${formatNumber(summary.kappa, 5)}. Method: ${summary.method}${chosen}${corrected}${error}.`;
}

/** @param {Outcome} outcome @returns {import('bornscope').Figure} With the truth on the ROI's axes too. */
function mainFigure(outcome) {
  const { truth, data } = outcome;
  const panels = shownPanels();
  const [first] = panels;
  if (truth && first.type === 'heatmap') {
    const options = {
      part: contrastPart(getState()),
      scale: first.scale,
      lengthUnit: data.lengthUnit,
    };
    panels[0] = planePicture(String(first.title), truth, options);
  }
  return {
    panels,
    caption: `${caption(outcome)} Values beyond a colour bar take the colour of its end.`,
  };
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

  openDialog('Export', [
    outcome &&
      row('Figure', ['png', 'svg'], (format) =>
        downloadFigure(mainFigure(outcome), 'figure', format),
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
