export { scoreContrast } from './score.js';
