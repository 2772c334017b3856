// Newton's method at work, beside the direct result.
import { formatNumber, formatPercent } from 'bornscope';
import { remedyButton } from '../figure/remedies.js';
import { showNewton } from '../lab/actions.js';
import { METHOD_LABELS, choicesOf } from '../lab/choices.js';
import { lab } from '../lab/lab.js';
import { newton, startNewton, stopNewton } from '../lab/newton.js';
import { isDirect, newtonKappas } from '../lab/requests.js';
import { bind, getState, watchState } from '../lab/state.js';
import { warningNotes } from '../widgets/advice.js';
import { button, checkbox, fieldRow, segments } from '../widgets/controls.js';
import { fill, find, h, hint, reveal } from '../widgets/dom.js';
import { formatSeconds } from '../widgets/headline.js';
import { faultNote } from '../widgets/messages.js';
import { createPanel } from '../widgets/plots/panel.js';
import { explanation, panelRow } from './common.js';
import { createResultPanel } from './result-panel.js';

/** @import { Plot, Remedy } from 'bornscope' */
/** @import { Step } from '../lab/newton.js' */

const STOPS = {
  discrepancy: 'The misfit has reached the noise level',
  stagnation: 'The misfit has stopped falling',
  steps: 'The most steps have been taken',
};

/** @param {number} kappa */
const shortKappa = (kappa) => formatNumber(kappa, 4);

/** @param {Step[]} steps @returns {Plot} */
function misfitPlot(steps) {
  const kappas = [...new Set(steps.map(({ kappa }) => kappa))];
  const least = Math.min(0.09, ...steps.map(({ misfit }) => 0.7 * misfit));
  return {
    type: 'plot',
    title: 'Misfit of the data',
    square: true,
    x: { label: 'step', whole: true, min: -0.5, max: Math.max(6, steps.length) },
    y: {
      label: 'relative misfit',
      log: true,
      min: Math.max(least, 1e-16),
      max: Math.max(1.3, ...steps.map(({ misfit }) => 1.3 * misfit)),
    },
    series: kappas.map((kappa) => {
      const x = [...steps.keys()].filter((index) => steps[index].kappa === kappa);
      return { label: `κ = ${shortKappa(kappa)}`, x, y: x.map((index) => steps[index].misfit) };
    }),
  };
}

/** Whether a step has raised the misfit at its wave number. @param {Step[]} steps */
const hasRisen = (steps) =>
  steps
    .slice(1)
    .some(({ kappa, misfit }, k) => kappa === steps[k].kappa && misfit > steps[k].misfit);

/** Another method shows in the main figure; any other change is tried here. @param {Remedy} remedy */
const offer = (remedy) =>
  remedyButton(remedy, 'method' in remedy.options ? () => reveal(find('#figure')) : startNewton);

function describeStatus() {
  const { status, message, steps, summary } = newton.get();
  const last = steps.at(-1);
  const misfit = last
    ? ` Misfit ${formatPercent(last.misfit, 2)} at κ = ${shortKappa(last.kappa)}.`
    : '';
  return {
    idle:
      getState().file || getState().model === 'full'
        ? 'Press Start.'
        : 'Start switches to full data.',
    running: `${message}…${misfit}`,
    stopped: last
      ? `Stopped; this is the picture so far.${misfit}`
      : 'Stopped before the first step.',
    finished:
      summary?.stop && `${STOPS[summary.stop]}; ${formatSeconds(summary.seconds)}.${misfit}`,
    failed: '',
  }[status];
}

/** @param {HTMLElement} container @param {AbortSignal} lifetime */
export function mount(container, lifetime) {
  const direct = createResultPanel('Direct method', 'direct-error');
  const iterated = createResultPanel("Newton's method", 'refined-error');
  const misfits = createPanel();
  const toggle = button(
    '',
    () => (newton.get().status === 'running' ? stopNewton() : showNewton()),
    { class: 'primary' },
  );
  const [ladder, notes] = [hint(), h('div', { class: 'contents' })];
  container.append(
    explanation(
      String.raw`The direct methods assume that each wave scatters once. Newton's method fits the
      full model $\mathcal F$ instead, solving a linearised problem at each step. One wave number is
      often enough. For the strongest scatterers, climbing from lower ones helps it past wrong
      minima.`,
      String.raw`\min_q\; \|\mathcal F(q) - u^\infty\|^2 + \alpha\, \mathcal R(q)`,
    ),
    fieldRow(
      toggle,
      segments(
        'Penalty',
        bind('penalty', lifetime),
        choicesOf('penalty', { none: 'None', tv: 'Total variation' }),
      ),
      checkbox('Real contrast', bind('real', lifetime)),
      checkbox('Climb from low wave numbers', bind('climb', lifetime)),
      ladder,
    ),
    panelRow(direct, iterated, misfits),
    notes,
  );

  function drawPictures() {
    const { outcome } = lab.get();
    if (!outcome) return;
    const { contrast, summary } = outcome.reconstruction;
    const { best } = newton.get();
    const reference = outcome.truth ?? best?.contrast ?? contrast;
    const title = isDirect(summary) ? undefined : `Method: ${METHOD_LABELS[summary.method]}`;
    direct.showResult(contrast, { reference, relativeError: summary.relativeError, title });
    const isCorrected = summary.bending !== undefined;
    direct.caption.textContent = isCorrected ? 'Corrected for deflection.' : '';
    const blank = { ...contrast, re: contrast.re.map(() => 0), im: contrast.im.map(() => 0) };
    iterated.showResult(best?.contrast ?? blank, { reference, relativeError: best?.relativeError });
  }
  lab.watch(['outcome'], drawPictures, lifetime);
  watchState(['part'], drawPictures, lifetime);
  newton.watch(['best'], drawPictures, lifetime);
  newton.watch(
    ['steps'],
    ({ steps }) => {
      misfits.show(misfitPlot(steps));
      misfits.caption.textContent = hasRisen(steps)
        ? 'The first steps follow the deflection of the waves, so the misfit may rise.'
        : '';
    },
    lifetime,
  );
  watchState(
    ['kappa', 'climb', 'file'],
    (state) => {
      ladder.textContent = `κ = ${newtonKappas(state).map(shortKappa).join(', ')}`;
    },
    lifetime,
  );
  newton.watch(
    ['status', 'message', 'steps'],
    ({ status, message, summary }) => {
      toggle.textContent = status === 'running' ? 'Stop' : 'Start';
      iterated.caption.textContent = describeStatus() ?? '';
      fill(notes, status === 'failed' && faultNote(message), warningNotes(summary, offer));
    },
    lifetime,
  );

  watchState(
    ['penalty', 'climb', 'real'],
    ({ file, model }) => {
      if (newton.get().status === 'idle' && (file || model === 'full')) startNewton();
    },
    lifetime,
  );
  lifetime.addEventListener('abort', () => newton.get().status === 'running' && stopNewton());
}
