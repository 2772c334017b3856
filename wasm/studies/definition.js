// What a study consists of. The command and the page both run these definitions.

/** @import { MethodOptions } from '../compute/reconstruct.js' */
/** @import { SimulateOptions } from '../compute/simulate.js' */
/** @import { Figure, HeatMap, Plot, Series } from '../figures/description.js' */
/** @import { Image, Region, Scene, Warned } from '../core/types.js' */

/**
 * One simulation and its reconstruction, in the options of `simulate` and `reconstruct`.
 * @typedef {{ scene?: Scene, kappa: number, noise?: number, roi?: Region }
 *   & Pick<SimulateOptions, 'model' | 'seed' | 'directions' | 'solver' | 'tolerance'>
 *   & Omit<MethodOptions, 'noise' | 'grid' | 'truth'>} Experiment
 */

/** @typedef {Series & { experiments?: Experiment[] }} StudySeries One experiment for each point. */

/**
 * @typedef {(Omit<Plot, 'series'> & { series: StudySeries[] }) | (HeatMap & { experiment?: Experiment })} StudyPanel
 */

/** @typedef {Omit<Figure, 'panels'> & { panels: StudyPanel[] }} StudyFigure */

/** @typedef {Record<string, any>} StudyRow Numbers and words, by the names of their columns. */

/**
 * @typedef {object} StudyOutput The yield of one case, or of several together.
 * @property {StudyRow[]} rows
 * @property {Record<string, Image>} pictures
 */

/** @typedef {StudyOutput & Warned & { seconds: number }} StudyResult */

/**
 * @typedef {object} Findings Both by the names of their files, without the extensions.
 * @property {Record<string, StudyFigure>} figures
 * @property {Record<string, StudyRow[]>} tables
 */

/** @typedef {Record<string, any>} StudySettings Checked, and with the defaults filled in. */

/**
 * @typedef {object} Study
 * @property {string} title
 * @property {string} description
 * @property {Record<string, import('./settings.js').Setting>} settings
 * @property {string[]} [provokes] The codes of warnings that are among its findings, and so are
 *   not passed on as doubts about the study.
 * @property {(settings: StudySettings) => StudySettings} [complete] Fills in the defaults that
 *   depend on other settings.
 * @property {(settings: StudySettings) => any[]} cases Independent of one another.
 * @property {(item: any, settings: StudySettings, bench: import('./bench.js').Bench) => Promise<Partial<StudyOutput>>} run
 * @property {(output: StudyOutput, settings: StudySettings, look: { bare: boolean }) => Findings} report
 *   It gets the same panels from any subset of the cases, so that a page can fill them in as results
 *   arrive. Bare panels show no timings.
 */

export {};
