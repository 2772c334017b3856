// From data files to a measurement in the laboratory, asking only what they leave open.
import { lab } from '../../lab/lab.js';
import { getState } from '../../lab/state.js';
import { engine } from '../../lab/workers/pool.js';
import { adviceOf, warningNotes } from '../../widgets/advice.js';
import { openDialog } from '../../widgets/dialog.js';
import { examine, load, read, show, sourceOf } from './examination.js';
import { factsView } from './findings.js';
import { optionsConcerned } from './questions.js';
import { openReadingDialog } from './reading-dialog.js';
import { createSetUp } from './set-up.js';
import './open.css';

/** Whether an answer might change the picture. @param {import('bornscope').Advice & { code?: string }} doubt */
const isOpen = (doubt) =>
  optionsConcerned(doubt).length + doubt.remedies.length > 0 || doubt.code?.startsWith('likely-');

/** @param {File[]} chosen The largest is taken to hold the data, unless it is named as the incident field. */
export async function openData(chosen) {
  const rank = (/** @type {File} */ { name, size }) =>
    /incident|(^|[\W_])[eu]?inc([\W_]|$)/i.test(name) ? 0 : size;
  const files = await Promise.all(chosen.toSorted((a, b) => rank(b) - rank(a)).map(load));
  const source = { files, answers: {} };
  try {
    const examination = await examine(source, await read(source));
    const isClear = files.length === 1 && examination.data.summary.warnings.length === 0;
    if (isClear && !examination.doubts.some(isOpen)) return show(examination);
  } catch (error) {
    // Where no answer can help, there is nothing to ask.
    if (files.length === 1 && !isOpen(adviceOf(error))) throw error;
  }
  openReadingDialog(source);
}

/** Shows what the data on display reveal. Those of a file can be read again in another way. */
export async function openInspection() {
  const { file, kappa, roi } = getState();
  const source = sourceOf(getState());
  if (source) return openReadingDialog(source);
  const data = file?.data ?? lab.get().data;
  if (!data) return;
  const inspection = await engine.inspect(
    data,
    file ? { kappa, ...(data.scaleIsUnknown && { roi }) } : {},
  );
  const facts = factsView(data, inspection);
  const setUp = createSetUp();
  setUp.show(data, roi);
  facts.append(setUp.element);
  openDialog(file?.name ?? 'The simulated data', [...warningNotes(inspection.summary), facts], {
    wide: true,
  });
}
