// From a data file to a measurement in the laboratory, asking only what the file leaves open.
import { showFile } from '../../lab/actions.js';
import { lab } from '../../lab/lab.js';
import { getState } from '../../lab/state.js';
import { engine } from '../../lab/workers/pool.js';
import { adviceOf, warningNotes } from '../../widgets/advice.js';
import { openDialog } from '../../widgets/dialog.js';
import { examine, sourceOf } from './examination.js';
import { factsView } from './findings.js';
import { openReadingDialog } from './reading-dialog.js';
import './open.css';

/** @param {File} file */
export async function openData(file) {
  // A huge file is not loaded whole: this much is enough for the reader to refuse it for its size.
  const bytes = new Uint8Array(await file.slice(0, 2 ** 29).arrayBuffer());
  const source = { name: file.name, bytes, options: {} };
  try {
    const { data, inspection, roi } = await examine(source);
    const isDoubtful = inspection.summary.warningCodes.some((code) => code.startsWith('likely-'));
    if (!isDoubtful) return showFile({ name: file.name, data }, { roi });
  } catch (error) {
    // Where no option can help, there is nothing to ask.
    if (!adviceOf(error).option) throw error;
  }
  openReadingDialog(source);
}

/** Shows what the data on display reveal. Those of a file can be read again in another way. */
export async function openInspection() {
  const { file, kappa } = getState();
  const source = file && sourceOf(file.data);
  if (source) return openReadingDialog(source);
  const data = file?.data ?? lab.get().data;
  if (!data) return;
  const inspection = await engine.inspect(data, file ? { kappa } : {});
  const title = file?.name ?? 'The simulated data';
  openDialog(title, [...warningNotes(inspection.summary), factsView(data, inspection)]);
}
