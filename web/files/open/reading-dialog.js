// The dialog in which a file is read again with each change of the options, until it looks right.
import { optionTable } from 'bornscope';
import { showFile } from '../../lab/actions.js';
import { adviceNote, adviceOf, warningNotes } from '../../widgets/advice.js';
import { button, buttonRow } from '../../widgets/controls.js';
import { openDialog } from '../../widgets/dialog.js';
import { fill, h } from '../../widgets/dom.js';
import { newestOnly } from '../../widgets/jobs.js';
import { localBinding } from '../../widgets/store.js';
import { examine } from './examination.js';
import { factsView } from './findings.js';
import {
  conventionFields,
  frequencyField,
  kappaField,
  sampleField,
  variableField,
} from './option-fields.js';
import { createPreview } from './preview.js';

/** @import { Examination, ReadingOptions, Source } from './examination.js' */

/**
 * What to ask where the file leaves something open; nothing where the user's answer is at fault.
 * @param {Record<string, any>} details Of the reader's error.
 * @param {ReadingOptions} options
 */
function questionFor({ option, count }, { variable, kappa }) {
  if (option === 'variable' && !variable)
    return 'The file holds several matrices. Which is the far field?';
  if (option !== 'kappa' || kappa) return undefined;
  return count === 1
    ? 'The file does not state its wave number. What is κ?'
    : `The file holds ${count} far fields. What are their wave numbers, in its order?`;
}

/** @param {Source} source */
export function openReadingDialog(source) {
  const given = localBinding(source.options);
  /** @type {import('./option-fields.js').Options} */
  const options = { ...given, set: (changes) => given.set({ ...given.get(), ...changes }) };
  const [variable, kappa, frequency] = [
    variableField(options),
    kappaField(options),
    frequencyField(options),
  ];
  const sample = sampleField(options);
  const conventions = conventionFields(options);
  const selection = h(
    'div',
    { class: 'stack selection' },
    variable.element,
    sample,
    kappa.element,
    frequency.element,
  );
  const preview = createPreview();
  const notes = h('div', { class: 'stack notes', role: 'status' });
  const facts = h('div', { class: 'findings' });
  const results = h('div', { class: 'stack results', hidden: true }, preview.element, facts);
  const placeholder = h('p', { class: 'hint placeholder' }, 'A preview will appear here.');
  const accept = h('button', { type: 'submit', class: 'primary' }, 'Use these data');

  /** Only while it matches the options. @type {Examination | undefined} */
  let current;
  /** Enter may be pressed before the file has been read with what was typed. */
  let isAccepted = false;

  /** @param {import('bornscope').Remedy} remedy */
  function remedyButton(remedy) {
    function apply() {
      options.set(remedy.options);
      accept.focus({ preventScroll: true }); // The button that was pressed is about to go.
    }
    const isForReading = Object.keys(remedy.options).every((name) => name in optionTable.reading);
    return isForReading && button(remedy.label, apply);
  }

  function finish() {
    isAccepted = true;
    if (!current) return;
    dialog.close();
    showFile({ name: source.name, data: current.data }, { roi: current.roi });
  }

  /** @param {{ chosen: ReadingOptions, draft?: boolean }} request @param {AbortSignal} signal */
  async function read({ chosen }, signal) {
    const examination = await examine({ ...source, options: chosen });
    signal.throwIfAborted();
    current = examination;
    if (isAccepted) return finish();
    const { data, inspection } = examination;
    const { summary } = data;
    variable.offer(summary.candidates);
    variable.mark(summary.variable ?? '');
    frequency.offer(summary.available.frequency);
    // Files of the Institut Fresnel, which state frequencies, all follow the same conventions.
    conventions.hidden = kappa.element.hidden = summary.kappaFrom === 'frequency';
    fill(
      notes,
      warningNotes(summary, remedyButton),
      warningNotes(inspection.summary, remedyButton),
    );
    fill(facts, factsView(data, inspection));
    results.hidden = false;
    await preview.show(examination, signal);
  }

  /** @param {unknown} error */
  function explain(error) {
    isAccepted = false;
    accept.disabled = results.hidden = true;
    const details = adviceOf(error);
    variable.offer(details.candidates);
    const question = questionFor(details, options.get());
    const { path, fault, finding, remedies } = details;
    const words = fault ? `${path} ${fault}` : finding;
    const advice = { finding: question ?? words, remedies: question ? [] : remedies };
    fill(notes, adviceNote(advice, remedyButton));
    if (details.option === 'sample') sample.hidden = false;
    if (details.option !== 'kappa') return;
    kappa.input.placeholder = '';
    kappa.input.focus();
  }

  const reader = newestOnly(read, explain);
  const form = h(
    'form',
    { class: 'reading', novalidate: true, onsubmit: (event) => (event.preventDefault(), finish()) },
    h('div', { class: 'stack outcome' }, notes, results, placeholder),
    h('div', { class: 'stack questions' }, selection, conventions),
    buttonRow(
      button('Cancel', () => dialog.close()),
      accept,
    ),
  );
  const dialog = openDialog(source.name, [form], { wide: true });
  dialog.addEventListener('close', reader.cancel);
  options.watch((chosen) => {
    current = undefined;
    isAccepted = accept.disabled = false;
    reader.request({ chosen });
  });
}
