// Reads files with given answers and finds out what they hold.
import { BornscopeError, commandLine, optionTable } from 'bornscope';
import { showFile } from '../../lab/actions.js';
import { DEFAULT_SETTINGS, INVERSION_KEYS, roiOf } from '../../lab/settings.js';
import { engine } from '../../lab/workers/pool.js';
import { isSame } from '../../widgets/store.js';
import { defaultRegion, settleRegion } from './region.js';

/** @import { Advice, Measurement } from 'bornscope' */

/** @typedef {Record<string, any>} Answers Options of reading, and `roi`, `real` and `bounds`. */
/** @typedef {{ name: string, content: Uint8Array }} LoadedFile */
/** @typedef {{ files: LoadedFile[], answers: Answers }} Source The first file holds the data. */
/** @typedef {Awaited<ReturnType<typeof engine.inspect>>} Inspection */
/** @typedef {Awaited<ReturnType<typeof examine>>} Examination */

/** How each measurement was opened, for as long as it is in use. @type {WeakMap<Measurement, Examination>} */
const opened = new WeakMap();

/**
 * The files behind the data on display, with what has been changed in the laboratory since.
 * @param {import('../../lab/settings.js').State} state
 * @returns {Source | undefined}
 */
export function sourceOf({ file, roi, real, ...state }) {
  const { source, inversion } = (file && opened.get(file.data)) ?? {};
  if (!source) return undefined;
  const changes = { real: real || undefined, bounds: Object(state).bounds ?? undefined };
  const answers = { ...source.answers, ...changes, ...(!isSame(roi, inversion?.roi) && { roi }) };
  const given = Object.entries(answers).filter(([, value]) => value !== undefined);
  return { files: source.files, answers: Object.fromEntries(given) };
}

/** @param {File} file @returns {Promise<LoadedFile>} */
export const load = async (file) => ({
  name: file.name,
  // A huge file is not loaded whole: this much is enough for the reader to refuse it for its size.
  content: new Uint8Array(await file.slice(0, 2 ** 29).arrayBuffer()),
});

/** @param {Answers} answers */
const readingOptions = (answers) =>
  Object.fromEntries(Object.entries(answers).filter(([name]) => name in optionTable.reading));

/** @param {Source} source */
export function read({ files: [{ name, content }, ...companions], answers }) {
  return engine.readMeasurement(content, { name, companions, ...readingOptions(answers) });
}

/** The laboratory chooses the method, so advice on that is not for the dialog. @param {Advice} advice */
const isAboutMethod = ({ remedies }) =>
  remedies.length > 0 &&
  remedies.every(({ options }) => 'method' in options || 'linearisation' in options);

/** The laboratory would refuse them only once the dialog has closed. @param {unknown} bounds */
function checkBounds(bounds) {
  if (bounds === undefined) return;
  const [least, most] = Array.isArray(bounds) && bounds.length === 2 ? bounds : [];
  if (least > -1 && least <= 0 && most >= 0 && least < most) return;
  const message =
    'Give the least and the most of Re q as two rising numbers above −1 that hold the ' +
    'background 0, such as 0, 3.';
  throw new BornscopeError('input', message, { option: 'bounds' });
}

/**
 * Inspects the highest wave number, which the laboratory shows first.
 * @param {Source} source
 * @param {Awaited<ReturnType<typeof read>>} data
 */
export async function examine(source, data) {
  const { roi: answer, real, bounds } = source.answers;
  checkBounds(bounds);
  const highest = { ...data, fields: data.fields.slice(-1) };
  const { roi: settled, doubt } = await settleRegion(highest, answer);
  const inspection = await engine.inspect(highest, { roi: settled });
  const { support } = inspection.fields[0];
  const roi = settled || doubt ? settled : defaultRegion(highest.fields[0], support);
  /** @type {(Advice & { code?: string })[]} */
  const doubts = [
    ...data.summary.warningDetails,
    ...inspection.summary.warningDetails.filter((warning) => !isAboutMethod(warning)),
    ...(doubt ? [doubt] : []),
  ];
  /** @type {Answers} */
  const inversion = { method: 'auto', roi, ...(real && { real }), ...(bounds && { bounds }) };
  return { source, data, inspection, doubts, inversion };
}

/** The command that gives the picture that `show` does. @param {Examination} examination */
export const commandOf = ({ source: { files, answers }, data, inversion }) =>
  commandLine(['reconstruct', ...files.map(({ name }) => name)], {
    ...readingOptions(answers),
    ...inversion,
    ...(isSame(inversion.roi, roiOf(data.roi)) && { roi: null }),
  });

/** Hands the data to the laboratory, with none of the settings of what it showed before. @param {Examination} examination */
export function show(examination) {
  const { source, data, inversion } = examination;
  opened.set(data, examination);
  const defaults = INVERSION_KEYS.map((name) => [name, Object(DEFAULT_SETTINGS)[name]]);
  showFile({ name: source.files[0].name, data }, { ...Object.fromEntries(defaults), ...inversion });
}
