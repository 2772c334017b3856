// A study in three steps, so that its cases can run anywhere: plan, run each case, report.
import * as v from 'valibot';
import { parseScene } from '../compute/scenes/schema.js';
import { startClock } from '../core/engine.js';
import { inputError } from '../core/errors.js';
import { FIGURE } from '../core/figure-options.js';
import { schemasOf } from '../core/option-tables.js';
import * as is from '../core/validation.js';
import { gatherWarnings, warned } from '../core/warnings.js';
import { Bench } from './bench.js';
import { findStudy } from './catalogue.js';

/** @import { Control, Warned } from '../core/types.js' */
/** @import { StudyFigure, StudyResult, StudyRow, StudySettings } from './definition.js' */

/**
 * Plain data, which can be sent to a worker or saved as JSON.
 * @typedef {{ name: string, settings: StudySettings, caseCount: number }} StudyPlan
 */

/**
 * @typedef {object} StudyReport
 * @property {Record<string, StudyFigure>} figures
 * @property {Record<string, (string | number)[][]>} tables Each with its header, for `writeTable`.
 * @property {Warned & { seconds: number }} summary `seconds` is the sum over the cases.
 */

const MOST_CASES = 100000;

const reportOptions = is.record({ bare: schemasOf(FIGURE).bare });

/** @param {string} name @param {unknown} options */
function prepare(name, options) {
  const study = findStudy(name);
  const entries = Object.entries(study.settings).map(([key, setting]) => [
    key,
    v.optional(setting.schema, setting.default),
  ]);
  /** @type {StudySettings} */
  const given = is.parse(is.record(Object.fromEntries(entries)), options);
  if ('scene' in given) given.scene = parseScene(given.scene);
  const settings = study.complete?.(given) ?? given;
  const cases = study.cases(settings);
  if (cases.length > MOST_CASES) {
    throw inputError(
      `These ranges make ${cases.length} cases, but the limit is ${MOST_CASES}. Shorten them.`,
    );
  }
  return { study, settings, cases };
}

/**
 * Checks the settings of a study, fills in the defaults for the rest, and counts its cases.
 * @param {string} name
 * @param {Record<string, unknown>} [settings] Those that `listStudies` names.
 * @returns {StudyPlan}
 */
export function planStudy(name, settings = {}) {
  const prepared = prepare(name, settings);
  return { name, settings: prepared.settings, caseCount: prepared.cases.length };
}

/**
 * @param {StudyPlan} plan
 * @param {number} index From 0 to `caseCount` − 1.
 * @param {{ signal?: AbortSignal }} [options]
 * @returns {Promise<StudyResult>}
 */
export async function runStudyCase(plan, index, options = {}) {
  const { signal } = is.parse(is.record(is.control), options);
  const { study, settings, cases } = prepare(plan?.name, plan?.settings);
  is.parse(is.integer(0, cases.length - 1), index, 'The index of a case');
  signal?.throwIfAborted();
  const clock = await startClock();
  const bench = new Bench(settings, signal);
  const { rows = [], pictures = {} } = await study.run(cases[index], settings, bench);
  if (index === 0 && settings.scene) pictures.truth = await bench.truth();
  const doubts = bench.warnings.filter(({ code }) => !study.provokes?.includes(code));
  // The user of a study can change its settings, and no other option.
  const warnings = doubts.map((warning) => ({
    ...warning,
    remedies: warning.remedies.filter((remedy) =>
      Object.keys(remedy.options).every((name) => name in study.settings),
    ),
  }));
  return { rows, pictures, ...gatherWarnings([warned(warnings)]), seconds: clock() };
}

/** @param {StudyRow[]} rows */
function cellsOf(rows) {
  const isKnown = (/** @type {unknown} */ cell) =>
    typeof cell === 'string' || Number.isFinite(cell);
  const header = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  return [header, ...rows.map((row) => header.map((key) => (isKnown(row[key]) ? row[key] : '')))];
}

/**
 * The figures and tables of the cases so far.
 * @param {StudyPlan} plan
 * @param {(StudyResult | undefined)[]} results By their indices; some may be missing.
 * @param {{ bare?: boolean }} [options] Bare figures have no title, caption or timings.
 * @returns {StudyReport}
 */
export function reportStudy(plan, results, options = {}) {
  const look = is.parse(reportOptions, options);
  const done = results.filter((result) => result !== undefined);
  const rows = done.flatMap((result) => result.rows);
  const pictures = Object.fromEntries(done.flatMap((result) => Object.entries(result.pictures)));
  const { figures, tables } = findStudy(plan?.name).report({ rows, pictures }, plan.settings, look);
  const bareFigures = Object.entries(figures).map(([name, { columns, panels }]) => [
    name,
    { columns, panels },
  ]);
  return {
    figures: look.bare ? Object.fromEntries(bareFigures) : figures,
    tables: Object.fromEntries(
      Object.entries(tables).map(([name, table]) => [name, cellsOf(table)]),
    ),
    summary: {
      seconds: done.reduce((sum, result) => sum + result.seconds, 0),
      ...gatherWarnings(done),
    },
  };
}

/**
 * Runs a whole study on this thread.
 * @param {string} name
 * @param {Record<string, unknown> & Control & { bare?: boolean }} [options]
 */
export async function runStudy(name, { onProgress, signal, bare, ...settings } = {}) {
  const look = is.parse(reportOptions, { bare });
  const plan = planStudy(name, settings);
  const results = [];
  for (let index = 0; index < plan.caseCount; index++) {
    results.push(await runStudyCase(plan, index, { signal }));
    onProgress?.({ stage: `Study ${name}`, fraction: (index + 1) / plan.caseCount });
  }
  return reportStudy(plan, results, look);
}
