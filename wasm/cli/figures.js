// The flags and file formats of figures, for every command that draws one.
import { inputError } from '../core/errors.js';
import { flagOf } from '../core/flags.js';
import { FIGURE } from '../core/figure-options.js';
import { schemasOf } from '../core/option-tables.js';
import * as is from '../core/validation.js';
import { figurePng, figureSvg } from '../index.js';
import { partFlags } from './flag-groups.js';
import { addFlags } from './options.js';

/** @typedef {'png' | 'svg'} FigureFormat */

/** @type {FigureFormat[]} */
export const FIGURE_FORMATS = ['png', 'svg'];

/** @param {string | undefined} format @returns {format is FigureFormat} */
export const isFigure = (format) => FIGURE_FORMATS.some((known) => known === format);

/** @param {import('../index.js').Figure} figure @param {FigureFormat} format */
export const drawFigure = async (figure, format) =>
  format === 'png' ? figurePng(figure) : figureSvg(figure);

/**
 * @param {import('commander').Command} command
 * @param {(keyof typeof FIGURE)[]} names
 */
export const addFigureFlags = (command, names) =>
  addFlags(
    command.optionsGroup('Figures:'),
    Object.fromEntries(names.map((name) => [name, FIGURE[name]])),
  ).optionsGroup('Options:');

/**
 * Parts the figure's flags from the others. Those that the output would not show are refused.
 * @template {Record<string, any>} Flags
 * @param {Flags} flags
 * @param {string | undefined} format Of the output.
 * @returns {[look: Record<string, any>, others: Flags]}
 */
export function takeFigureFlags(flags, format) {
  const [look, others] = partFlags(flags, FIGURE);
  is.parse(is.record(schemasOf(FIGURE)), look);
  const [unused] = Object.entries(FIGURE).filter(
    ([name, option]) => name in look && look[name] !== option.default,
  );
  if (unused && !isFigure(format)) {
    const [name] = unused;
    const stored = name === 'quantity' ? ', and a stored contrast is always q' : '';
    throw inputError(
      `${flagOf(name)} changes only figures${stored}. Write a .png or .svg file, or drop the flag.`,
    );
  }
  return [look, others];
}
