// The modules give their types, and the checked helpers take the place of their functions.
export * from './colours.js';
export * from './description.js';
export * from './layout.js';
export * from './ticks.js';
export {
  axisRange,
  colourMap,
  colourScale,
  colourise,
  farFieldPanel,
  imagePanel,
  layOutPanel,
  matrixPart,
  reconstructionFigure,
  ticks,
} from './helpers.js';
export { colourMapFor, partName } from './panels.js';
export { figurePng } from './png.js';
export { measurementFigure } from './results.js';
export { figureSvg } from './svg.js';
