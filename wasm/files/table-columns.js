// Which column of a long table holds what: by its heading, else by its place.
import { inputError } from '../core/errors.js';
import { refusal } from '../core/warnings.js';
import { roleOf, wordsOf } from './angles.js';
import { quote } from './formats/variables.js';
import { isKappaName } from './wave-numbers.js';

/** @import { NumericVariable } from './formats/variables.js' */
/** @import { Finding } from '../core/warnings.js' */

/** @typedef {{ observation: number, incidence: number, re: number, im?: number, kappa?: number,
 *   band?: number, isPolar: boolean }} Columns `band` has frequencies or wavelengths. If polar,
 *   `re` and `im` are the columns of modulus and phase. */

/** @type {[role: string, word: RegExp][]} */
const VALUE_WORDS = [
  ['re', /^(re|real|realpart|realteil|[uf]re|re[uf])$/],
  ['im', /^(im|imag|imaginary|imagpart|imagin.rteil|[uf]im|im[uf])$/],
  ['phase', /^(phase|arg)$/],
  ['modulus', /^(abs|mag|magnitude|amp|amplitude|modulus|db)$/],
];

const POLAR = ['modulus', 'phase'];

/** A bare "f" is as often the far field. */
const BAND = /^\W*(freq|wave[ _]?length|f[\W_]*[kmgt]?hz|(lambda|λ)[\W_]+[cmunµμ]?m\b)/i;

/** @type {[field: string, word: RegExp][]} */
const FIELD_WORDS = [
  ['scattered', /^([eu]?(s|sc|sca|scat|scatt)|scattered|far|farfield)$/],
  ['total', /^([eup]?tot(al)?|[eu]t)$/],
  ['incident', /^([eup]?inc(ident)?|[eu]i)$/],
];

/** Which field a name or a heading speaks of, if it tells. @param {string} name */
export const fieldOf = (name) =>
  FIELD_WORDS.find(([, pattern]) => wordsOf(name).some((word) => pattern.test(word)))?.[0];

/** @param {string} heading */
export const isValue = (heading) => VALUE_WORDS.some(([part]) => part === meaningOf(heading));

/** @param {string} heading */
export function meaningOf(heading) {
  const words = wordsOf(heading.replace('dB', ' db '));
  const value = VALUE_WORDS.find(([, pattern]) => words.some((word) => pattern.test(word)));
  if (value) return value[0];
  if (BAND.test(heading)) return 'band';
  return isKappaName(heading.replace(/[([].*/, '')) ? 'kappa' : roleOf(heading);
}

/** The line of headings that makes the most sense, else the last. @param {NumericVariable} table */
export function bestHeadings({ headings = [] }) {
  const sense = (/** @type {string[]} */ cells) =>
    new Set(cells.map(meaningOf).filter(Boolean)).size;
  return headings.reduce((best, cells) => (sense(cells) >= sense(best) ? cells : best), []);
}

/** @param {string} heading */
const isScattered = (heading) => fieldOf(heading) === 'scattered';

/** @param {string} heading */
const isUncertainty = (heading) =>
  wordsOf(heading).some((word) => /^(err|error|std|stdev|sd|sigma|unc|uncertainty)$/.test(word));

/** Such as "re", which needs no word to set it apart. @param {string} heading */
const isBare = (heading) => wordsOf(heading).length === 1;

/**
 * The two columns of the value, where the user names them or there are several.
 * @param {NumericVariable} table
 * @param {string[]} headings
 * @param {string[]} meanings What the two columns hold.
 * @param {string} [requested] Two headings as RE,IM.
 */
function chooseParts({ shape }, headings, meanings, requested) {
  const [res, ims] = meanings.map((part) =>
    [...headings.keys()].filter((column) => meaningOf(headings[column]) === part),
  );
  /** @param {string} message */
  const ask = (message) => {
    const candidates = res.slice(0, ims.length).map((re, k) => ({
      name: `${headings[re]},${headings[ims[k]]}`,
      shape: [shape[0], 2],
      isComplex: true,
    }));
    return refusal({ code: 'unclear-variable', message, option: 'variable', candidates });
  };
  if (requested?.includes(',')) {
    const [re, im, ...rest] = requested.split(',').map((name) => headings.indexOf(name.trim()));
    if (re >= 0 && im >= 0 && re !== im && rest.length === 0) return { re, im };
    throw ask(`The table has no two columns headed ${quote(requested)}.`);
  }
  if (res.length <= 1 && ims.length <= 1) return { re: res.at(0), im: ims.at(0) };
  for (const isLikely of [() => true, isScattered, isBare]) {
    const [re, im] = [res, ims].map((list) =>
      list.filter((column) => !isUncertainty(headings[column]) && isLikely(headings[column])),
    );
    if (re.length === 1 && im.length === 1) return { re: re[0], im: im[0] };
  }
  const listed = [...res, ...ims].map((column) => quote(headings[column])).join(', ');
  throw ask(`Several columns hold values: ${listed}. Name the scattered field's two as RE,IM.`);
}

/**
 * A warning for each column that was taken from among several with the same meaning.
 * @param {(number | undefined)[]} taken
 * @param {string[]} headings
 * @returns {Finding[]}
 */
function mentionChoices(taken, headings) {
  const meanings = headings.map(meaningOf);
  const chosen = [...headings.keys()].filter(
    (column) => meanings[column] && taken.includes(column),
  );
  const passed = [...headings.keys()].filter(
    (column) => !taken.includes(column) && chosen.some((at) => meanings[at] === meanings[column]),
  );
  if (passed.length === 0) return [];
  const [read, left] = [chosen, passed].map((list) =>
    list.map((at) => quote(headings[at])).join(', '),
  );
  return [{ code: 'columns-chosen', message: `The columns ${read} are read, and not ${left}.` }];
}

/**
 * @param {NumericVariable} table
 * @param {string} [requested] The headings of the two parts, as RE,IM.
 * @returns {{ columns: Columns, headings: string[], namesRoles: boolean, warnings: Finding[] }}
 */
export function findColumns(table, requested) {
  const width = table.shape[1];
  const best = bestHeadings(table);
  // A line with "real" but no "imaginary" is more likely a title than the headings.
  const [hasRe, hasIm] = ['re', 'im'].map((part) => best.map(meaningOf).includes(part));
  const headings = hasRe && !hasIm && !table.isComplex && width === 4 ? [] : best;
  const meanings = Array.from({ length: width }, (_, column) => meaningOf(headings[column] ?? ''));
  const asked = table.lines && requested?.includes(',') ? requested : undefined;
  const pair = hasIm || table.isComplex || !meanings.includes('phase') ? ['re', 'im'] : POLAR;
  /** @type {Record<string, number | undefined>} */
  const parts = chooseParts(table, headings, pair, asked);
  const named = (/** @type {string} */ role) =>
    parts[role] ?? (meanings.includes(role) ? meanings.indexOf(role) : undefined);
  const isPolar = `${[parts.re, parts.im].map((column) => meanings[column ?? -1])}` === `${POLAR}`;
  const half = meanings.findIndex((meaning) => POLAR.includes(meaning ?? ''));
  if (half >= 0 && !isPolar && !hasIm && !table.isComplex) {
    throw inputError(
      `The column ${quote(headings[half])} suggests modulus and phase, but there is not one of each. ` +
        'Head them "magnitude" and "phase_deg", or save real and imaginary parts.',
    );
  }
  const roles = ['observation', 'incidence', 're', ...(table.isComplex ? [] : ['im'])];
  const unnamed = roles.filter((role) => named(role) === undefined);
  // A column without a heading, where the others have one, numbers the rows.
  const free = [...meanings.keys()].filter(
    (column) =>
      headings[column] !== '' &&
      !roles.some((role) => named(role) === column) &&
      !['kappa', 'band', ...pair].includes(meanings[column] ?? ''),
  );
  // Among further columns, the angles are those before the values.
  const angles = free.filter((column) => column < (named('re') ?? 0));
  const places = (hasIm || isPolar) && angles.length === unnamed.length ? angles : free;
  if (unnamed.length > 0 && places.length !== unnamed.length) {
    throw inputError(
      `The table has ${table.shape.join(' rows and ')} columns, and it is not clear which column holds what. ` +
        'Head them "observation", "incidence", "re", "im" and, if there is one, "kappa".',
    );
  }
  const [observation, incidence, re, im] = roles.map(
    (role) => named(role) ?? places[unnamed.indexOf(role)],
  );
  const namesRoles = named('observation') !== undefined || named('incidence') !== undefined;
  return {
    columns: {
      observation,
      incidence,
      re,
      im,
      kappa: named('kappa'),
      band: named('band'),
      isPolar,
    },
    headings,
    namesRoles,
    warnings: mentionChoices(
      [observation, incidence, named('kappa'), ...(asked ? [] : [re, im])],
      headings,
    ),
  };
}
