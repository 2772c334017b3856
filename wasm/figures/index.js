export * from './colours.js';
export * from './description.js';
export * from './layout.js';
export { colourMapFor, farFieldPanel, imagePanel, partName } from './panels.js';
export { figurePng } from './png.js';
export { measurementFigure, reconstructionFigure } from './results.js';
export { figureSvg } from './svg.js';
export * from './ticks.js';
