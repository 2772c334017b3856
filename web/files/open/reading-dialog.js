// The dialog in which files are read again with each answer, until they look right.
import { formatNumber } from 'bornscope';
import { adviceNote, adviceOf } from '../../widgets/advice.js';
import { button, buttonRow } from '../../widgets/controls.js';
import { openDialog } from '../../widgets/dialog.js';
import { fill, h } from '../../widgets/dom.js';
import { newestOnly } from '../../widgets/jobs.js';
import { snippet } from '../../widgets/snippet.js';
import { createStore } from '../../widgets/store.js';
import { commandOf, examine, read, show } from './examination.js';
import { createFileList } from './file-list.js';
import { factsView, findingsIn } from './findings.js';
import { createPreview } from './preview.js';
import { createQuestionnaire } from './questionnaire.js';
import { ALTERNATIVES, labelOf, optionsConcerned, QUESTIONS } from './questions.js';

/** @import { Advice, Remedy } from 'bornscope' */
/** @import { Answers, Examination, Source } from './examination.js' */
/** @import { Findings } from './option-fields.js' */

/** @param {string} name */
const isAsked = (name) => QUESTIONS.some(({ options }) => options.includes(name));

/** An answer takes the place of its alternatives, and null withdraws it. @param {Answers} answers @param {Answers} changes */
function amended(answers, changes) {
  const given = Object.keys(changes).filter((name) => (changes[name] ?? null) !== null);
  const replaced = ALTERNATIVES.filter((group) =>
    group.some((name) => given.includes(name)),
  ).flat();
  return Object.fromEntries(
    Object.entries({ ...answers, ...changes }).filter(
      ([name]) => given.includes(name) || !(name in changes || replaced.includes(name)),
    ),
  );
}

/** @param {Source} initial */
export function openReadingDialog(initial) {
  const source = createStore(initial);
  const answers = {
    ...source.bind('answers'),
    set: (/** @type {Answers} */ changes) =>
      source.set({ answers: amended(source.get().answers, changes) }),
  };
  const findings = createStore(
    /** @type {Findings} */ ({
      kind: 'far',
      files: [],
      candidates: [],
      frequencies: [],
      inForce: {},
    }),
  );
  const questionnaire = createQuestionnaire({ answers, findings });
  const fileList = createFileList(source.bind('files'));
  const preview = createPreview();
  const notes = h('div', { class: 'stack notes', role: 'status' });
  const [command, facts] = [h('div', { class: 'command' }), h('div', { class: 'findings' })];
  const results = h(
    'div',
    { class: 'stack results', hidden: true },
    preview.element,
    command,
    facts,
  );
  const placeholder = h(
    'p',
    { class: 'hint placeholder' },
    'The set-up and a preview will appear here.',
  );
  const accept = h('button', { type: 'submit', class: 'primary' }, 'Use these data');

  /** Only while it matches the answers. @type {Examination | undefined} */
  let current;
  /** The last that was found, so that the drawing keeps one while the next is sought. @type {number[] | undefined} */
  let roi;
  /** Enter may be pressed before the file has been read with what was typed. */
  let isAccepted = false;
  /** The options whose questions open once it is known what kind of file this is. */
  const answered = Object.keys(initial.answers);

  /** @param {Remedy} remedy */
  function remedyButton({ label, options }) {
    function apply() {
      answers.set(options);
      questionnaire.ask(Object.keys(options)[0]);
      accept.focus({ preventScroll: true }); // The button that was pressed is about to go.
    }
    return Object.keys(options).every(isAsked) && button(label, apply);
  }

  /** @param {(Advice & { code?: string })[]} doubts @param {{ isNeeded?: boolean }} [urgency] */
  function raise(doubts, urgency) {
    fill(
      notes,
      doubts.map((doubt) => adviceNote(doubt, remedyButton)),
    );
    for (const name of doubts.flatMap(optionsConcerned)) questionnaire.ask(name, urgency);
  }

  function finish() {
    isAccepted = true;
    if (!current) return;
    dialog.close();
    show(current);
  }

  /** @param {Source & { draft?: boolean }} request @param {AbortSignal} signal */
  async function update(request, signal) {
    const data = await read(request);
    signal.throwIfAborted();
    findings.set(findingsIn(data, findings.get()));
    for (const name of answered.splice(0)) questionnaire.ask(name);
    results.hidden = results.inert = false;
    preview.showData(data, roi);

    const examination = await examine(request, data);
    signal.throwIfAborted();
    ({ roi } = examination.inversion);
    current = roi && examination;
    // What the last answer has brought to light must be seen before the dialog closes.
    if (isAccepted && examination.doubts.length === 0) return finish();
    accept.disabled = command.hidden = !roi;
    findings.set({
      inForce: {
        ...findings.get().inForce,
        roi: roi?.map((x) => formatNumber(x, 4)).join(', ') ?? '',
      },
    });
    preview.showData(data, roi);
    raise(examination.doubts, { isNeeded: !roi });
    fill(command, snippet('The same as a command', 'Copy', commandOf(examination)));
    fill(facts, factsView(data, examination.inspection));
    await preview.showPicture(examination, signal);
  }

  /** @param {unknown} error */
  function explain(error) {
    isAccepted = false;
    current = undefined;
    accept.disabled = results.inert = true;
    const { path, fault, candidates, ...advice } = adviceOf(error);
    const { kind } = findings.get();
    findings.set({ kind: answers.get().field ?? kind, ...(candidates && { candidates }) });
    const faulty = fault && String(path).replace(/\W.*/, '');
    const worded = faulty && { option: faulty, finding: `${labelOf(faulty)} ${fault}` };
    raise([{ ...advice, ...worded }], { isNeeded: advice.remedies.length === 0 });
  }

  const reader = newestOnly(update, explain);
  const form = h(
    'form',
    { class: 'reading', novalidate: true, onsubmit: (event) => (event.preventDefault(), finish()) },
    h(
      'div',
      { class: 'stack questions' },
      fileList.element,
      questionnaire.raised,
      questionnaire.waiting,
    ),
    h('div', { class: 'stack outcome' }, notes, results, placeholder),
    buttonRow(
      fileList.picker,
      button('Cancel', () => dialog.close()),
      accept,
    ),
  );
  const dialog = openDialog(initial.files[0].name, [form], { wide: true });
  dialog.addEventListener('close', reader.cancel);
  dialog.addEventListener('drop', fileList.takeDrop);
  source.watch(['files'], ({ files }) => {
    const names = files.map(({ name }) => name);
    dialog.querySelector('h2')?.replaceChildren(names.join(', '));
    findings.set({ files: names.slice(1) });
  });
  source.watch(['files', 'answers'], (request) => {
    current = undefined;
    isAccepted = accept.disabled = false;
    reader.request(request);
  });
}
