export * from './lesson.js';
export { scoreContrast } from './score.js';
