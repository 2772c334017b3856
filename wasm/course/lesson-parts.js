// The two small languages inside a lesson: settings, and text with formulas and computed numbers.
import { presets } from '../compute/scenes/presets.js';
import { parseScene } from '../compute/scenes/schema.js';
import { inputError } from '../core/errors.js';
import { readNumber } from '../core/numbers.js';
import { show, unknownName } from '../core/validation.js';
import { parseJson } from '../files/formats/json.js';

/** @import { Scene } from '../core/types.js' */

/**
 * Settings of the page by name, which the page checks. `scene` is a Scene.
 * @typedef {{ line: number, values: Record<string, unknown> }} LessonSettings
 */

/**
 * Plain text, a formula in TeX, or a number to compute: for the step as it was `before` the try or
 * as it is, with further `settings` on top.
 * @typedef {string | { tex: string, display: boolean, line: number }
 *   | { figure: string, before: boolean, settings: LessonSettings }} LessonPiece
 */

/** An escaped sign, a displayed formula, a formula, a number to compute, or a stray sign. */
const SPECIAL = /(\\[${}]|\$\$[^$]+\$\$|\$[^$]+\$|\{[^{}]*\}|[${}])/;

const FIGURE = /^\{\s*([\w-]+)(\s+before)?(?:\s+with\s([^]+))?\s*\}$/;

/** @param {string} text A word, a percentage or JSON. */
function parseValue(text) {
  const number = readNumber(text);
  if (Number.isFinite(number)) return number;
  return /^(["[]|true$|false$|null$)/.test(text) ? parseJson(text) : text;
}

/** @param {unknown} name @param {Map<string, Scene>} scenes */
function findScene(name, scenes) {
  const known = [...scenes.keys(), ...Object.keys(presets)];
  if (typeof name === 'string' && known.includes(name)) return scenes.get(name) ?? parseScene(name);
  throw unknownName('scene', name, known);
}

/**
 * @param {string} text Such as "kappa = 20; noise = 5%".
 * @param {number} line
 * @param {Map<string, Scene>} scenes The lesson's own.
 * @returns {LessonSettings}
 */
export function parseSettingsLine(text, line, scenes) {
  const parts = text.split(/[;\n]/).filter((part) => part.trim());
  const entries = parts.map((part) => {
    const [, name, value] = /^(\w+)\s*=\s*([^=]+)$/.exec(part.trim()) ?? [];
    if (!name) {
      throw inputError(`Write ${show(part.trim())} as name = value, with ";" between settings.`);
    }
    return [name, name === 'scene' ? findScene(value, scenes) : parseValue(value)];
  });
  return { line, values: Object.fromEntries(entries) };
}

/**
 * @param {string} part
 * @param {number} line
 * @param {Map<string, Scene>} scenes
 * @returns {LessonPiece}
 */
export function parsePiece(part, line, scenes) {
  if (part.startsWith('\\')) return part[1];
  if (part.length === 1) {
    throw inputError(
      `A "${part}" has no partner in its paragraph. For the sign itself, write \\${part}.`,
    );
  }
  if (part.startsWith('$'))
    return { tex: part.replaceAll('$', ''), display: part[1] === '$', line };
  const [, figure, before, settings = ''] = FIGURE.exec(part) ?? [];
  if (!figure) {
    throw inputError(
      `${show(part)} is no number to compute. Write {error}, {error before} or {error with noise = 5%}.`,
    );
  }
  return { figure, before: Boolean(before), settings: parseSettingsLine(settings, line, scenes) };
}

/**
 * @param {string} text
 * @returns {{ part: string, isPlain: boolean, below: number }[]} `below` counts the lines before it.
 */
export function splitText(text) {
  let lines = 0;
  return text.split(SPECIAL).map((part, k) => {
    const below = lines;
    lines += part.split('\n').length - 1;
    return { part, isPlain: k % 2 === 0, below };
  });
}
