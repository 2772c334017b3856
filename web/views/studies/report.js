// The figures, warnings and tables of one run, which fill in as results are added.
import { reportStudy, writeTable } from 'bornscope';
import { warningNotes } from '../../widgets/advice.js';
import { button, buttonRow } from '../../widgets/controls.js';
import { fill, h } from '../../widgets/dom.js';
import { download } from '../../widgets/download.js';
import { figureLook } from '../../widgets/plots/panel.js';
import { createFigure } from './figure.js';

/** @import { StudyPlan, StudyResult } from 'bornscope' */

/** Results that arrive faster than this are drawn together. */
const DRAW_MILLISECONDS = 150;

/** @param {StudyPlan} plan @param {Parameters<typeof warningNotes>[1]} remedyButton */
export function createReport(plan, remedyButton) {
  /** @type {StudyResult[]} */
  const results = [];
  let report = reportStudy(plan, results);
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let pending;

  const warnings = h('div', { class: 'stack' });
  const figures = Object.keys(report.figures).map((name) => ({
    name,
    ...createFigure(
      `${plan.name}-${name}`,
      () => reportStudy(plan, results, figureLook.get()).figures[name],
    ),
  }));
  const tables = Object.keys(report.tables).map((name) => {
    const file = `${plan.name}-${name}.csv`;
    return button(`Save ${file}`, () => download(file, writeTable(report.tables[name])));
  });

  function draw() {
    clearTimeout(pending);
    pending = undefined;
    report = reportStudy(plan, results);
    fill(warnings, warningNotes(report.summary, remedyButton));
    for (const { name, show } of figures) show(report.figures[name]);
  }
  pending = setTimeout(draw);

  return {
    element: h(
      'div',
      { class: 'stack' },
      warnings,
      figures.map(({ element }) => element),
      buttonRow(tables),
    ),
    draw,
    /** @param {number} index @param {StudyResult} result */
    add(index, result) {
      results[index] = result;
      pending ??= setTimeout(draw, DRAW_MILLISECONDS);
    },
  };
}
