// One figure of a study as live panels, from which a case can be taken to the laboratory.
import { formatNumber } from 'bornscope';
import { presetState } from '../../lab/presets.js';
import { roiOf } from '../../lab/settings.js';
import { setState } from '../../lab/state.js';
import { actionButton, button, buttonRow } from '../../widgets/controls.js';
import { fill, h, styled } from '../../widgets/dom.js';
import { createPanel, downloadFigure } from '../../widgets/plots/panel.js';

/** @import { Experiment, StudyFigure, StudyPanel } from 'bornscope' */

/** @param {Experiment | undefined} experiment */
function openInLaboratory(experiment) {
  if (!experiment) return;
  const { roi, method, directions, truncation, ...settings } = experiment;
  setState({
    ...presetState('three-discs'),
    ...settings,
    roi: roiOf(roi),
    directions: directions ?? null,
    truncation: truncation ?? null,
    method: method ?? 'triangular',
  });
  scrollTo(0, 0);
}

/** @param {StudyPanel} description */
const casesOf = (description) =>
  (description.type === 'plot' ? description.series : []).flatMap(
    ({ label, x, experiments = [] }) =>
      experiments.map((experiment, k) => ({
        label: `${description.x.label}: ${formatNumber(x[k], 6)} · ${label}`,
        experiment,
      })),
  );

/** A panel with a button that opens its picture's case, or a menu of its points for the keyboard. */
function createCasePanel() {
  /** @type {StudyPanel} */
  let shown;
  const panel = createPanel({
    onPick: ({ series, index }) =>
      shown.type === 'plot' && openInLaboratory(shown.series[series].experiments?.[index]),
  });
  const open = button(
    'Open in the laboratory',
    () => shown.type === 'heatmap' && openInLaboratory(shown.experiment),
    { class: 'quiet' },
  );
  const menu = h('select', { 'aria-label': 'Case to open' });
  const chooser = buttonRow(
    menu,
    button('Open', () => openInLaboratory(casesOf(shown)[menu.selectedIndex]?.experiment), {
      class: 'quiet',
    }),
  );
  panel.foot.append(open, chooser);

  return {
    element: panel.element,
    /** @param {StudyPanel} description */
    show(description) {
      panel.show((shown = description));
      open.hidden = !(description.type === 'heatmap' && description.experiment);
      const cases = casesOf(description);
      chooser.hidden = cases.length === 0;
      if (cases.length === menu.length) return;
      const chosen = menu.value;
      fill(
        menu,
        cases.map(({ label }) => h('option', { selected: label === chosen }, label)),
      );
    },
  };
}

/** @param {string} name Of its file. @param {() => StudyFigure} forPrint */
export function createFigure(name, forPrint) {
  /** @type {ReturnType<typeof createCasePanel>[]} */
  const panels = [];
  const [title, caption, grid] = [
    h('h3'),
    h('p', { class: 'caption' }),
    h('div', { class: 'study-panels' }),
  ];
  const saves = /** @type {const} */ (['png', 'svg']).map((format) =>
    actionButton(format.toUpperCase(), () => downloadFigure(forPrint(), name, format), {
      class: 'quiet',
      'aria-label': `Save ${name}.${format}`,
    }),
  );

  return {
    element: h(
      'section',
      { class: 'study-figure', 'data-name': name },
      h('header', {}, title, saves),
      caption,
      grid,
    ),
    /** @param {StudyFigure} figure */
    show(figure) {
      const hasCases = figure.panels.some((panel) => casesOf(panel).length > 0);
      title.textContent = figure.title ?? '';
      caption.textContent = `${figure.caption}${hasCases ? ' Click a point to open its case in the laboratory.' : ''}`;
      const [first] = figure.panels;
      grid.classList.toggle('wide', first.type === 'plot' && !first.square);
      styled(grid, {
        '--columns': String(Math.min(figure.columns ?? Infinity, figure.panels.length)),
      });
      figure.panels.forEach((description, index) => {
        if (!panels[index]) grid.append((panels[index] = createCasePanel()).element);
        panels[index].show(description);
      });
    },
  };
}
