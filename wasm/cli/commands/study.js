import { accessSync, constants, existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { Option } from 'commander';
import { inputError } from '../../core/errors.js';
import { flagOf } from '../../core/flags.js';
import { numbersOrText } from '../../core/numbers.js';
import { unknownName } from '../../core/validation.js';
import { gatherWarnings, warned } from '../../core/warnings.js';
import * as api from '../../index.js';
import { addFigureFlags, FIGURE_FORMATS } from '../figures.js';
import { onFile, writeFiles } from '../io.js';
import { JSON_FLAG } from '../options.js';
import { JOBS_FLAG, mapInWorkers } from '../pool.js';
import { printSummary, showProgress } from '../report.js';
import { loadScene } from '../scenes.js';
import { casesOf, mergeSlices, sliceFile, sliceFilesIn, toSlice } from '../study-slices.js';

/** @import { StudyPlan, StudyResult } from '../../index.js' */
/** @import { Slice } from '../study-slices.js' */

/** @typedef {ReturnType<typeof api.listStudies>[number]} Entry */
/** @typedef {{ plan: StudyPlan, results: StudyResult[] }} Outcome */

const API = new URL('../../index.js', import.meta.url);

/** @param {string} name */
function chooseStudies(name) {
  const studies = api.listStudies();
  const chosen = studies.filter((study) => name === 'all' || name === study.name);
  if (chosen.length > 0) return chosen;
  throw unknownName('study', name, [...studies.map((study) => study.name), 'all']);
}

/**
 * A run can take minutes, so a folder that cannot be written is refused before it.
 * @param {string} folder
 */
function checkFolder(folder) {
  let existing = path.resolve(folder);
  while (!existsSync(existing)) existing = path.dirname(existing);
  onFile('write', folder, () => {
    if (!statSync(existing).isDirectory()) {
      throw inputError(`Cannot write into ${folder}: ${existing} is a file. Name a folder.`);
    }
    accessSync(existing, constants.W_OK);
  });
}

/**
 * Each study takes those of the flags that it knows.
 * @param {Entry[]} studies
 * @param {Record<string, any>} flags
 * @param {import('../../index.js').Scene} [scene] What --scene names.
 */
function planAll(studies, flags, scene) {
  const known = studies.flatMap((study) => study.settings.map(({ name }) => name));
  const stray = Object.keys(flags).find((name) => !known.includes(name));
  if (stray) {
    throw inputError(
      `The study ${studies[0].name} has no ${flagOf(stray)}. It takes ${known.map(flagOf).join(', ')}.`,
    );
  }
  /** @type {Record<string, unknown>} */
  const given = { ...flags, scene };
  return studies.map(({ name, settings }) =>
    api.planStudy(
      name,
      Object.fromEntries(settings.map((setting) => [setting.name, given[setting.name]])),
    ),
  );
}

/**
 * The cases of all the plans share one queue, so that no core waits between studies.
 * @param {StudyPlan[]} plans
 * @param {Slice} slice
 * @param {number | undefined} jobs
 * @returns {Promise<Outcome[]>}
 */
async function runAll(plans, slice, jobs) {
  const cases = plans.map((plan) => casesOf(plan, slice));
  const calls = plans.flatMap((plan, k) =>
    cases[k].map((index) => /** @type {[StudyPlan, number]} */ ([plan, index])),
  );
  const done = plans.map(() => 0);
  const results = await mapInWorkers(API, 'runStudyCase', calls, {
    jobs,
    onDone(index) {
      const [plan] = calls[index];
      const k = plans.indexOf(plan);
      const stage = `Study ${plan.name}${plans.length > 1 ? ` (${k + 1} of ${plans.length})` : ''}`;
      showProgress({ stage, fraction: ++done[k] / cases[k].length });
    },
  });
  return plans.map((plan) => ({
    plan,
    results: results.filter((_, index) => calls[index][0] === plan),
  }));
}

/**
 * @param {Entry[]} studies
 * @param {string} folder
 * @param {Record<string, any>} flags
 * @returns {Outcome[]}
 */
function mergeAll(studies, folder, flags) {
  const [stray] = Object.keys(flags);
  if (stray) throw inputError(`--merge takes the settings from the slices. Drop ${flagOf(stray)}.`);
  return studies.map(({ name }) => {
    const files = sliceFilesIn(folder, name);
    if (files.length > 0) return mergeSlices(name, files);
    throw inputError(`${folder} has no slices of ${name}. Make them with --slice I/N.`);
  });
}

/**
 * @param {Outcome[]} outcomes
 * @param {{ format: 'png' | 'svg', bare?: boolean }} look
 * @param {number | undefined} jobs
 */
async function reportFiles(outcomes, { format, bare }, jobs) {
  /** @type {Map<string, Uint8Array | string>} */
  const files = new Map();
  const figures = outcomes.flatMap(({ plan, results }) => {
    const { figures, tables } = api.reportStudy(plan, results, { bare });
    for (const [name, table] of Object.entries(tables)) {
      files.set(`${plan.name}-${name}.csv`, api.writeTable(table));
    }
    return Object.entries(figures).map(([name, figure]) => ({
      name: `${plan.name}-${name}`,
      figure,
    }));
  });
  const draw = format === 'png' ? 'figurePng' : 'figureSvg';
  const calls = figures.map(({ figure }) => [figure]);
  const drawn = await mapInWorkers(API, draw, calls, {
    jobs,
    onDone: (_, count) =>
      showProgress({ stage: 'Drawing the figures', fraction: count / calls.length }),
  });
  figures.forEach(({ name }, k) => files.set(`${name}.${format}`, drawn[k]));
  return [...files];
}

/**
 * @param {string} name
 * @param {Record<string, any>} flags
 */
async function study(name, { output, format, bare, jobs, slice, merge, json, ...flags }) {
  if (bare && slice) throw inputError('A slice has no figures. Give --bare with --merge instead.');
  const studies = chooseStudies(name);
  checkFolder(output);
  const roi = flags.roi === undefined ? undefined : numbersOrText(flags.roi);
  const loaded = flags.scene === undefined ? undefined : await loadScene(flags.scene, { roi });
  const start = performance.now();
  const outcomes = merge
    ? mergeAll(studies, output, flags)
    : await runAll(planAll(studies, flags, loaded?.scene), slice ?? { number: 1, count: 1 }, jobs);
  const seconds = (performance.now() - start) / 1000;

  const contents = slice
    ? outcomes.map(({ plan, results }) => sliceFile(plan, slice, results))
    : await reportFiles(outcomes, { format, bare }, jobs);
  const files = contents.map(([name]) => path.join(output, name));
  writeFiles(files.map((file, k) => [file, contents[k][1]]));

  const results = outcomes.flatMap((outcome) => outcome.results);
  const summary = {
    cases: results.length,
    files: files.toSorted(),
    seconds,
    ...warned([...(loaded?.warningDetails ?? []), ...gatherWarnings(results).warningDetails]),
  };
  printSummary(summary, json, { cases: summary.cases, wrote: summary.files.join('\n       ') });
}

/** @param {Entry} study */
const helpOf = ({ name, description, settings }) =>
  [
    `  ${name}: ${description}`,
    ...settings.map((setting) => {
      const initial =
        setting.kind === 'flag' ? '' : ` (default: ${setting.default ?? setting.automatic})`;
      return `      ${flagOf(setting.name).padEnd(16)}${setting.label}${initial}`;
    }),
  ].join('\n');

/** @param {import('commander').Command} program */
export function register(program) {
  const studies = api.listStudies();
  const command = program
    .command('study')
    .description(
      "repeat or vary the paper's experiments and ours, and write their figures and numbers",
    )
    .argument('<name>', `${studies.map(({ name }) => name).join(', ')} or all`)
    .requiredOption('-o, --output <folder>', 'where the figures and CSV tables go')
    .addOption(
      new Option('--format <type>', 'of the figures').choices(FIGURE_FORMATS).default('png'),
    )
    .option(...JOBS_FLAG)
    .option('--slice <i/n>', 'run only every n-th case from the i-th on, for --merge', toSlice)
    .addOption(
      new Option('--merge', 'make the figures from the slices in the folder').conflicts('slice'),
    )
    .option(...JSON_FLAG)
    .addHelpText(
      'after',
      '\nThe studies and their settings. Lists may hold ranges: 5,10,15 or 1..40 or 1..40:3.\n' +
        studies.map(helpOf).join('\n'),
    )
    .action(study);
  addFigureFlags(command, ['bare']);
  const kinds = new Map(
    studies.flatMap(({ settings }) => settings.map(({ name, kind }) => [name, kind])),
  );
  for (const [name, kind] of kinds) {
    command.addOption(new Option(flagOf(name) + (kind === 'flag' ? '' : ' <value>')).hideHelp());
  }
}
