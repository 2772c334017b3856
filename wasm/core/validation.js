// Checks the shape of what callers pass in, and words the faults. The library checks its meaning.
import * as v from 'valibot';
import { inputError } from './errors.js';
import { MAX_DIRECTIONS } from './limits.js';
import { readNumber } from './numbers.js';

/** @import { Progress, Region } from './types.js' */

/** @param {string} a @param {string} b */
function editDistance(a, b) {
  let row = Array.from({ length: b.length + 1 }, (_, k) => k);
  for (let i = 1; i <= a.length; i++) {
    const next = [i];
    for (let k = 1; k <= b.length; k++) {
      next[k] = Math.min(row[k] + 1, next[k - 1] + 1, row[k - 1] + Number(a[i - 1] !== b[k - 1]));
    }
    row = next;
  }
  return row[b.length];
}

/**
 * The remedy for an unknown name: the nearest known one, or all of them.
 * @param {unknown} name
 * @param {readonly string[]} known
 */
export function suggest(name, known) {
  const typed = String(name).slice(0, 40).toLowerCase();
  const distances = known.map((candidate) => editDistance(typed, candidate.toLowerCase()));
  const least = Math.min(...distances);
  return least <= Math.min(3, typed.length / 3 + 0.5)
    ? `Did you mean "${known[distances.indexOf(least)]}"?`
    : `Use one of: ${known.join(', ')}.`;
}

/**
 * The error for a name that is not among the known ones.
 * @param {string} noun Such as 'preset'.
 * @param {unknown} name
 * @param {readonly string[]} known
 */
export const unknownName = (noun, name, known) =>
  inputError(`There is no ${noun} ${show(name)}. ${suggest(name, known)}`);

/** @param {unknown} value */
export function show(value) {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (Array.isArray(value)) {
    const isFlat = value.length <= 4 && value.every((item) => typeof item !== 'object');
    return isFlat ? `[${value.map(String).join(', ')}]` : 'this list';
  }
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/**
 * A message for a schema, to follow the name of the value.
 * @param {string} rule
 * @returns {(issue: v.BaseIssue<unknown>) => string}
 */
export const mustBe = (rule) => (issue) => `must be ${rule}, not ${show(issue.input)}.`;

/**
 * An object with these keys and no others.
 * @template {v.ObjectEntries} Entries
 * @param {Entries} entries
 */
export const record = (entries) =>
  v.strictObject(entries, (issue) => {
    if (issue.expected === 'Object') return mustBe('an object')(issue);
    if (issue.expected !== 'never') return 'is missing. Add it.';
    return `is not known. ${suggest(issue.input, Object.keys(entries))}`;
  });

/**
 * @template {string} const Name
 * @param {readonly Name[]} names
 */
export const choice = (names) =>
  v.picklist(names, (issue) => `cannot be ${show(issue.input)}. ${suggest(issue.input, names)}`);

/**
 * A finite number that passes `test`.
 * @param {string} rule
 * @param {(value: number) => boolean} [test]
 * @returns {v.GenericSchema<number>}
 */
export const number = (rule, test = () => true) =>
  v.custom((value) => Number.isFinite(value) && test(Number(value)), mustBe(rule));

/** @param {number} least @param {number} [most] */
export const integer = (least, most = 2 ** 31 - 1) =>
  number(
    `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && value >= least && value <= most,
  );

export const finite = number('a finite number');
export const positive = number('a positive number', (value) => value > 0);
export const flag = v.boolean(mustBe('true or false'));
export const text = v.string(mustBe('text'));

/** @param {unknown} value @param {number} length */
export const isNumbers = (value, length) =>
  Array.isArray(value) && value.length === length && Array.from(value).every(Number.isFinite);

/** @type {v.GenericSchema<[number, number]>} */
export const pair = v.custom((value) => isNumbers(value, 2), mustBe('a pair of finite numbers'));

/**
 * A list of [x, y], or x and y in turn.
 * @type {v.GenericSchema<number[] | number[][], [number, number][]>}
 */
export const points = v.pipe(
  v.any(),
  v.transform((list) =>
    Array.isArray(list) && typeof list[0] === 'number'
      ? list.flatMap((_, k) => (k % 2 === 0 ? [list.slice(k, k + 2)] : []))
      : list,
  ),
  v.array(pair, mustBe('a list of points [x, y]')),
  v.check(
    (list) => list.length > 0 && list.length <= MAX_DIRECTIONS,
    `must hold 1 to ${MAX_DIRECTIONS} points.`,
  ),
);

/** A larger share without a per cent sign is more likely a percentage that lacks one. */
export const MOST_BARE_SHARE = 2;
const MOST_SHARE = 100;

/** A share such as 0.2 or '20%', as a number. */
export const share = v.pipe(
  v.union([v.number(), v.string()], mustBe('a share such as 20% or 0.2')),
  v.rawTransform(({ dataset: { value }, addIssue }) => {
    const level = readNumber(String(value));
    const isBare = !String(value).includes('%');
    if (!(level >= 0 && level <= (isBare ? MOST_BARE_SHARE : MOST_SHARE))) {
      const hint = isBare && level > 0 ? ` For ${level} per cent, write ${level}%.` : '';
      addIssue({ message: `must be a share such as 20% or 0.2, not ${show(value)}.${hint}` });
    }
    return level;
  }),
);

/**
 * @param {v.GenericSchema<number>} item
 * @param {string} rule
 * @returns {v.GenericSchema<number | number[]>}
 */
export const oneOrMore = (item, rule, most = Infinity) =>
  v.custom((value) => {
    const items = Array.isArray(value) ? Array.from(value) : [value];
    return items.length > 0 && items.length <= most && items.every((each) => v.is(item, each));
  }, mustBe(rule));

/**
 * @template {v.GenericSchema} Schema
 * @param {Schema} schema
 */
export const autoOr = (schema) =>
  v.lazy((value) => (value === 'auto' ? v.literal('auto') : schema));

/** The `version` of a stored format, which is 1 if it is left out. */
export const firstVersion = v.optional(
  v.literal(1, (issue) => `is ${show(issue.input)}, but 1 is the newest. Update Bornscope.`),
  1,
);

/**
 * A disc as `{ center, radius }` or `[x, y, radius]`.
 * @type {v.GenericSchema<Region | number[], Region>}
 */
export const region = v.pipe(
  v.any(),
  v.transform((value) =>
    Array.isArray(value) && value.length === 3
      ? { center: [value[0], value[1]], radius: value[2] }
      : value,
  ),
  v.check((value) => typeof value === 'object' && !Array.isArray(value), mustBe('[x, y, radius]')),
  record({ center: pair, radius: positive }),
);

/** The entry for a region that is the unit disc by default. */
export const regionOrUnitDisc = v.optional(region, [0, 0, 1]);

/** The entries for `onProgress` and `signal`. */
export const control = {
  onProgress: v.optional(
    /** @type {v.GenericSchema<(progress: Progress) => void>} */ (
      v.custom((value) => typeof value === 'function', mustBe('a function'))
    ),
  ),
  signal: v.optional(v.instance(AbortSignal, mustBe('an AbortSignal'))),
};

/**
 * The error for an option's value. Its `details` let the command say the same about a flag.
 * @param {string} path Such as 'roi.radius'.
 * @param {string} fault What follows the name, such as 'must be positive.'.
 */
export const optionError = (path, fault) =>
  inputError(`Options: "${path}" ${fault}`, { path, fault });

/**
 * The checked value with its defaults filled in, or an input error about the first fault.
 * @template {v.GenericSchema} Schema
 * @param {Schema} schema
 * @param {unknown} value
 * @param {string} [subject] What the value is to the user, unless it is a call's options.
 * @returns {v.InferOutput<Schema>}
 */
export function parse(schema, value, subject) {
  const result = v.safeParse(schema, value);
  if (result.success) return result.output;
  // A misspelt key also makes the right one missing; the misspelling is the cause.
  const issue = result.issues.find(({ expected }) => expected === 'never') ?? result.issues[0];
  const path = (issue.path ?? [])
    .map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key).slice(0, 60)}`))
    .join('')
    .replace(/^\./, '');
  if (path && !subject) throw optionError(path, issue.message);
  throw inputError(`${subject ?? 'Options'}${path && `: "${path}"`} ${issue.message}`, { path });
}
