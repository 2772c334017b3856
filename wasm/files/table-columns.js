// Which column of a long table holds what: by its heading, else by its place.
import { inputError } from '../core/errors.js';
import { roleOf, wordsOf } from './angles.js';
import { quote } from './formats/variables.js';
import { isKappaName } from './wave-numbers.js';

/** @import { NumericVariable } from './formats/variables.js' */

/** @typedef {{ observation: number, incidence: number, re: number, im?: number, kappa?: number }} Columns */

/** @type {[role: string, word: RegExp][]} */
const VALUE_WORDS = [
  ['re', /^(re|real|realpart|realteil|[uf]re|re[uf])$/],
  ['im', /^(im|imag|imaginary|imagpart|imagin.rteil|[uf]im|im[uf])$/],
  ['polar', /^(abs|mag|magnitude|amp|amplitude|modulus|phase|arg|db)$/],
];

/** @param {string} heading */
export function meaningOf(heading) {
  const words = wordsOf(heading);
  const value = VALUE_WORDS.find(([, pattern]) => words.some((word) => pattern.test(word)));
  if (value) return value[0];
  return isKappaName(heading.replace(/[([].*/, '')) ? 'kappa' : roleOf(heading);
}

/** The line of headings that makes the most sense, else the last. @param {NumericVariable} table */
export function bestHeadings({ headings = [] }) {
  const sense = (/** @type {string[]} */ cells) =>
    new Set(cells.map(meaningOf).filter(Boolean)).size;
  return headings.reduce((best, cells) => (sense(cells) >= sense(best) ? cells : best), []);
}

/**
 * @param {NumericVariable} table
 * @returns {{ columns: Columns, headings: string[], namesRoles: boolean }}
 */
export function findColumns(table) {
  const width = table.shape[1];
  const best = bestHeadings(table);
  // A line with "real" but no "imaginary" is more likely a title than the headings.
  const [hasRe, hasIm] = ['re', 'im'].map((part) => best.map(meaningOf).includes(part));
  const headings = hasRe && !hasIm && !table.isComplex && width === 4 ? [] : best;
  const meanings = Array.from({ length: width }, (_, column) => meaningOf(headings[column] ?? ''));
  const named = (/** @type {string} */ role) =>
    meanings.includes(role) ? meanings.indexOf(role) : undefined;
  if (named('polar') !== undefined && named('im') === undefined && !table.isComplex) {
    throw inputError(
      `The column ${quote(headings[meanings.indexOf('polar')])} suggests modulus and phase. Save real and imaginary parts.`,
    );
  }
  const roles = ['observation', 'incidence', 're', ...(table.isComplex ? [] : ['im'])];
  const unnamed = roles.filter((role) => named(role) === undefined);
  // A column without a heading, where the others have one, numbers the rows.
  const free = [...meanings.keys()].filter(
    (column) =>
      headings[column] !== '' &&
      !roles.some((role) => named(role) === column) &&
      meanings[column] !== 'kappa',
  );
  // Among further columns, the angles are those before the values.
  const angles = free.filter((column) => column < (named('re') ?? 0));
  const places = hasIm && angles.length === unnamed.length ? angles : free;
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
    columns: { observation, incidence, re, im, kappa: named('kappa') },
    headings,
    namesRoles,
  };
}
