import * as is from '../core/validation.js';
import { basis } from './basis.js';
import { comparison } from './comparison.js';
import { noise } from './noise.js';
import { orthogonality } from './orthogonality.js';
import { phase } from './phase.js';
import { sampling } from './sampling.js';
import { truncation } from './truncation.js';
import { wavenumber } from './wavenumber.js';

/** @import { Study } from './definition.js' */
/** @import { StudySetting } from './settings.js' */

/** The paper's in its order, then our own. @type {Record<string, Study>} */
const DEFINITIONS = {
  sampling,
  basis,
  orthogonality,
  truncation,
  noise,
  wavenumber,
  comparison,
  phase,
};

/** @param {unknown} name */
export function findStudy(name) {
  if (typeof name === 'string' && Object.hasOwn(DEFINITIONS, name)) return DEFINITIONS[name];
  throw is.unknownName('study', name, Object.keys(DEFINITIONS));
}

/**
 * The studies, each with the settings that can be changed.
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
