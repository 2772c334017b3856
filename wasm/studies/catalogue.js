import * as is from '../core/validation.js';
import { basis } from './basis.js';
import { comparison } from './comparison.js';
import { noise } from './noise.js';
import { orthogonality } from './orthogonality.js';
import { sampling } from './sampling.js';
import { truncation } from './truncation.js';
import { wavenumber } from './wavenumber.js';

/** @import { Study } from './definition.js' */
/** @import { StudySetting } from './settings.js' */

/** In the paper's order. @type {Record<string, Study>} */
const DEFINITIONS = { sampling, basis, orthogonality, truncation, noise, wavenumber, comparison };

/** @param {unknown} name */
export function findStudy(name) {
  if (typeof name === 'string' && Object.hasOwn(DEFINITIONS, name)) return DEFINITIONS[name];
  throw is.unknownName('study', name, Object.keys(DEFINITIONS));
}

/**
 * The paper's experiments, each with the settings that can be changed.
 * @returns {{ name: string, title: string, description: string,
 *   settings: (StudySetting & { name: string })[] }[]}
 */
export const listStudies = () =>
  Object.entries(DEFINITIONS).map(([name, { title, description, settings }]) => ({
    name,
    title,
    description,
    settings: Object.entries(settings).map(
      ([name, { label, kind, automatic, default: initial }]) => ({
        name,
        label,
        kind,
        automatic,
        default: initial,
      }),
    ),
  }));
