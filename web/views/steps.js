// Born's picture, the corrected one and Newton's, side by side.
import { describeMethod } from '../figure/result-panel.js';
import { currentVerdict, lab } from '../lab/lab.js';
import { setState, watchState } from '../lab/state.js';
import { steps } from '../lab/steps.js';
import { button } from '../widgets/controls.js';
import { h } from '../widgets/dom.js';
import { messageOf } from '../widgets/messages.js';
import { createVerdict } from '../widgets/verdict.js';
import { explanation, panelRow } from './common.js';
import { createResultPanel } from './result-panel.js';

/** @param {HTMLElement} container @param {AbortSignal} lifetime */
export function mount(container, lifetime) {
  const born = createResultPanel('Born alone', 'direct-error');
  const corrected = createResultPanel('Corrected for deflection', 'corrected-error');
  const newton = createResultPanel("Newton's method", 'refined-error');
  const row = panelRow({ born, corrected, newton });
  const panels = [born, corrected, newton].map((panel, k) => {
    const use = button('Use this', () => setState(steps.get().list[k].changes));
    panel.caption.before(use);
    const verdict = createVerdict();
    panel.foot.before(verdict.element);
    return { ...panel, use, verdict };
  });
  const useFull = button('Use full data', () => setState({ model: 'full' }));
  const note = h('p', { class: 'note' }, 'These data hold no multiple scattering.', useFull);
  container.append(
    note,
    row,
    explanation(
      String.raw`The direct methods assume that each wave scatters once. The correction undoes the
      phase that waves gather on straight rays. Newton's method fits the full model $\mathcal F$,
      solving a linearised problem at each step.`,
      String.raw`\min_q\; \|\mathcal F(q) - u^\infty\|^2 + \alpha\, \mathcal R(q)`,
    ),
  );

  function draw() {
    const { list } = steps.get();
    const { outcome } = lab.get();
    row.hidden = list.length === 0;
    note.hidden = !row.hidden || !outcome;
    useFull.hidden = Boolean(outcome?.state.file);
    list.forEach(({ picture, error, isShown }, k) => {
      const panel = panels[k];
      panel.use.hidden = isShown || !picture;
      panel.element.classList.toggle('stale', !picture);
      panel.caption.textContent = error ? messageOf(error) : 'Computing…';
      if (!picture) return;
      const { contrast, summary } = picture;
      panel.showResult(contrast, { reference: outcome?.truth, ...summary });
      panel.caption.textContent = describeMethod(summary);
    });
  }
  steps.watch(['list'], draw, lifetime);
  watchState(['part'], draw, lifetime);

  /** The list is out of date for as long as the result is. */
  function judge() {
    const { list } = steps.get();
    const result = lab.get().outcome?.reconstruction;
    const isCurrent = currentVerdict() && list.some(({ picture }) => picture === result);
    panels.forEach(({ verdict }, k) =>
      verdict.show(isCurrent ? list[k].picture?.summary.verdict : undefined),
    );
  }
  steps.watch(['list'], judge, lifetime);
  lab.watch(['outcome', 'problem', 'progress'], judge, lifetime);
}
