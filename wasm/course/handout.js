// What a student is given. Nothing here may depend on the scene or the noise, except the data.
import { formatPercent } from '../core/numbers.js';
import { writeMeasurement } from '../files/writing.js';
import { labelOf } from './class-list.js';
import { mysteryData } from './mystery.js';
import { baselineName } from './spec.js';

/** @import { Entry } from './key.js' */
/** @import { Spec } from './spec.js' */

const MODELS = {
  born: "Born's approximation, so u is the incident wave exp(i kappa d . y)",
  full: 'full scattering, so u is the total wave',
};

/** @param {Spec} spec @param {string} student @param {string} stem */
function taskSheet(spec, student, stem) {
  const { title, instructions, kappa, model, noise, directions } = spec;
  return `\
${title}
For ${student}
${instructions && `\n${instructions}\n`}
A real contrast q lies hidden in the unit disc. Recover it from its far field. Your picture is
judged by its relative L2 error over the disc, beside that of Bornscope's ${baselineName(spec)}.

THE DATA
  far_field   [${kappa.length > 1 ? 'wave number, ' : ''}observation, incidence], at the angles 2 pi l / ${directions}, l = 0, ..., ${directions - 1}
  kappa       ${kappa.join(', ')}
  model       far_field(e, d) = kappa^2 * integral of q(y) u(y) exp(-i kappa e . y) dy
              with ${MODELS[model]}
  noise       ${formatPercent(noise)} of the data's Frobenius norm

ON THE PAGE
  Open ${stem}.bornscope in Bornscope, tune the method, and press "Export submission".

WITH YOUR OWN CODE
  Load ${stem}.npz or ${stem}.mat.
  Save "contrast" as a matrix [y, x] on any regular grid that covers the disc, with the grid's
  coordinates "x" and "y". Where the grid does not reach, the contrast counts as zero.

  Python      numpy.savez('${stem}-submission.npz', contrast=contrast, x=x, y=y)
  MATLAB      save('${stem}-submission.mat', 'contrast', 'x', 'y', '-v7')
  JavaScript  fs.writeFileSync('${stem}-submission.json', JSON.stringify({ contrast, x, y }))
              with plain arrays: contrast is a list of rows

Hand in that one file, under that name and not in an archive.
`;
}

/**
 * @param {Spec} spec
 * @param {Entry} entry
 * @returns {Promise<[name: string, content: Uint8Array | string][]>}
 */
export async function handout(spec, entry) {
  const { title, instructions, baseline } = spec;
  const { code, stem } = entry;
  const student = labelOf(entry);
  const { fields, provenance } = await mysteryData(spec, entry);
  const assignment = { title, instructions, student, code, stem, ...(baseline && { baseline }) };
  const data = { fields, provenance: { ...provenance, assignment } };
  const npz = await writeMeasurement(data, 'npz');
  return [
    [`${stem}.npz`, npz],
    [`${stem}.mat`, await writeMeasurement(data, 'mat')],
    // The same bytes; the extension tells the page to hide the truth and to offer a submission.
    [`${stem}.bornscope`, npz],
    ['README.txt', taskSheet(spec, student, stem)],
  ];
}
