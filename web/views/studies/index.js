// The studies, run on the pool of workers and drawn as their cases arrive.
import { listStudies, planStudy } from 'bornscope';
import { bind, getState, setState, watchState } from '../../lab/state.js';
import { adviceOf } from '../../widgets/advice.js';
import { button, buttonRow, fieldRow, select } from '../../widgets/controls.js';
import { fill, h } from '../../widgets/dom.js';
import { track } from '../../widgets/jobs.js';
import { faultNote } from '../../widgets/messages.js';
import { createForm, typeIn, typedSettings } from './form.js';
import { createReport } from './report.js';
import { forgetResults, runCases } from './runner.js';
import './studies.css';

/** @param {HTMLElement} container @param {AbortSignal} signal */
export function mount(container, signal) {
  const studies = listStudies();
  const description = h('p', { class: 'prose' });
  const settings = fieldRow();
  const progress = h('progress', { 'aria-label': 'Cases done' });
  const status = h('span', { class: 'hint', role: 'status' });
  const fault = h('div', { class: 'contents' });
  const output = h('div');
  let running = new AbortController();
  const cancel = button('Cancel the study', () => running.abort());

  /** @param {'running' | 'done' | 'cancelled' | 'failed'} state @param {string} text */
  function showState(state, text) {
    container.dataset.study = state;
    progress.hidden = cancel.hidden = state !== 'running';
    fill(fault, state === 'failed' && faultNote(text));
    status.textContent = state === 'failed' ? '' : text;
  }

  async function run() {
    running.abort();
    const own = (running = new AbortController());
    fill(output);
    let done = 0;
    try {
      const plan = planStudy(getState().study, typedSettings(getState()));
      const report = createReport(plan, ({ label, options }) =>
        button(label, () => (typeIn(options), track(run()))),
      );
      fill(output, report.element);
      Object.assign(progress, { max: plan.caseCount, value: 0 });
      showState('running', 'Running…');
      await runCases(plan, own, (index, result) => {
        report.add(index, result);
        progress.value = ++done;
      }).finally(report.draw);
      showState('done', `${done} ${done === 1 ? 'case' : 'cases'} done.`);
    } catch (error) {
      if (own !== running) return;
      if (error instanceof DOMException && error.name === 'AbortError') {
        showState('cancelled', `Cancelled after ${done} of ${progress.max} cases.`);
      } else {
        const { finding, path, fault: flaw } = adviceOf(error);
        showState('failed', flaw ? `The setting "${path}" ${flaw}` : finding);
      }
    }
  }

  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    forgetResults();
    track(run());
  }

  const choice = {
    ...bind('study', signal),
    set: (/** @type {string} */ study) => setState({ study, studySettings: [] }),
  };
  fill(
    container,
    fieldRow(
      select(
        'Study',
        choice,
        studies.map(({ name, title }) => /** @type {const} */ ([name, title])),
      ),
      description,
    ),
    h(
      'form',
      { class: 'stack study-form', onsubmit: submit },
      settings,
      buttonRow(h('button', { class: 'primary' }, 'Run the study'), cancel, progress, status),
    ),
    fault,
    output,
  );
  signal.addEventListener('abort', () => running.abort());
  watchState(
    ['study'],
    ({ study: name }) => {
      const study = studies.find((candidate) => candidate.name === name);
      description.textContent = study?.description ?? '';
      fill(settings, study && createForm(study.settings, signal));
      track(run());
    },
    signal,
  );
}
