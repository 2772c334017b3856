// Figures as files. Loaded on demand, together with the code that draws them for print.
import { figurePng, figureSvg } from 'bornscope';

/** @param {import('bornscope').Figure} figure @param {'png' | 'svg'} format */
export const figureFile = async (figure, format) =>
  format === 'svg' ? figureSvg(figure) : figurePng(figure);
