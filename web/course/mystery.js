// An assignment on the page: data with no truth, and a button that exports the student's answer.
import { formatPercent } from 'bornscope';
import * as v from 'valibot';
import { showFile } from '../lab/actions.js';
import { METHOD_LABELS } from '../lab/choices.js';
import { lab } from '../lab/lab.js';
import { DEFAULT_SETTINGS, INVERSION_KEYS } from '../lab/settings.js';
import { getState } from '../lab/state.js';
import { engine } from '../lab/workers/pool.js';
import { actionButton } from '../widgets/controls.js';
import { fill, h, hint } from '../widgets/dom.js';
import { download } from '../widgets/download.js';
import { notify } from '../widgets/messages.js';
import './dock.css';
import './mystery.css';

/** What `bornscope assignment create` records in a student's file. */
const ASSIGNMENT = v.object({
  title: v.string(),
  instructions: v.string(),
  student: v.string(),
  code: v.string(),
  stem: v.pipe(v.string(), v.regex(/^[a-z0-9-]+$/)),
  baseline: v.optional(v.picklist(['triangular', 'auto']), 'triangular'),
});

/** @typedef {v.InferOutput<typeof ASSIGNMENT>} Assignment */

/** @param {File} file */
export async function openMystery(file) {
  const { name } = file;
  const data = await engine.readMeasurement(new Uint8Array(await file.arrayBuffer()), { name });
  const { success, output } = v.safeParse(ASSIGNMENT, data.provenance?.assignment);
  if (!success) throw new Error(`${name} is not an assignment. Ask your lecturer for the file.`);
  // Everybody starts from the method that they have to beat.
  const tuning = Object.entries(DEFAULT_SETTINGS).filter(
    ([key]) => key !== 'roi' && INVERSION_KEYS.includes(key),
  );
  showFile(
    { name, data, mystery: output },
    { ...Object.fromEntries(tuning), method: output.baseline, lesson: null, step: null },
  );
}

/** The one result, whichever method made it. */
function answer() {
  const { outcome, problem, progress } = lab.get();
  if (problem || progress || !outcome || outcome.state.draft) {
    return { label: 'There is no finished picture yet.' };
  }
  const label = `It will hold “What we get back”, by the method ${METHOD_LABELS[outcome.state.method]}.`;
  return { result: outcome.reconstruction, label };
}

/** @param {Assignment} assignment */
async function exportSubmission({ code, stem }) {
  const { result } = answer();
  if (!result) return;
  // The code tells the grader whose file this is, even if it is renamed.
  const signed = { ...result, summary: { ...result.summary, assignment: code } };
  const name = `${stem}-submission.npz`;
  download(name, await engine.writeReconstruction(signed, 'npz'));
  notify(`Hand in ${name}.`);
}

/** @param {Record<string, unknown>} provenance */
function describeData({ model, noise }) {
  const scattering = model === 'full' ? 'include multiple scattering' : "follow Born's model";
  return `The data ${scattering}, and have ${formatPercent(Number(noise))} noise.`;
}

/** @param {HTMLElement} container @param {AbortSignal} lifetime */
export function mount(container, lifetime) {
  const { file } = getState();
  const assignment = v.parse(ASSIGNMENT, file?.mystery);
  const provenance = file?.data.provenance ?? {};
  const status = hint();
  const submit = actionButton('Export submission', () => exportSubmission(assignment), {
    class: 'primary',
  });
  fill(
    container,
    h(
      'div',
      { class: 'stack task' },
      h('h2', {}, assignment.title, h('span', {}, ` for ${assignment.student}`)),
      assignment.instructions && h('p', { class: 'prose instructions' }, assignment.instructions),
      h(
        'p',
        { class: 'prose' },
        `A real contrast lies hidden in the unit disc. ${describeData(provenance)} ` +
          `The method ${METHOD_LABELS[assignment.baseline]}, untouched, is the one to beat. ` +
          'Hand in the picture that you trust most.',
      ),
    ),
    h('div', { class: 'stack hand-in' }, submit, status),
  );
  function update() {
    const { result, label } = answer();
    submit.disabled = !result;
    status.textContent = label;
  }
  lab.watch(['outcome', 'problem', 'progress'], update, lifetime);
}
