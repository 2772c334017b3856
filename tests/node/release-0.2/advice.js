// Calls that plainly deserve one warning or refusal. Its code, the names of its numbers and the
// options that its first remedy changes are held. Its words are not, nor what other warnings come too.
import assert from 'node:assert/strict';
import { inspect, readMeasurement, readScene, reconstruct, simulate } from 'bornscope';
import { form, mapValues, stored } from './helpers.js';

const compute = (options) => simulate('three-discs', { kappa: 8, directions: 40, ...options });

const invert = async (options, simulation) =>
  reconstruct(await compute(simulation), { grid: 8, ...options });

const read = (name, options) => readMeasurement(stored(name), options);

const misread = async (options) =>
  inspect(await readMeasurement(stored('../release/matrix.txt'), { kappa: 5, ...options }));

async function readPixels(options) {
  const warningDetails = [];
  const onWarning = (detail) => warningDetails.push(detail);
  await readScene(stored('bare.txt'), { name: 'bare.txt', onWarning, ...options });
  return { summary: { warningDetails } };
}

const CALLS = {
  'unused-option': () => invert({ method: 'nufft', truncation: 3 }),
  'solver-unused': () => compute({ solver: 'rings' }),
  'few-directions': () => compute({ directions: 8 }),
  'strong-scattering': () => invert({}, { model: 'full' }),
  'roi-cuts-scatterer': () => invert({ roi: [0.2, 0, 0.6] }),
  'truncation-small': () => invert({ truncation: 1 }),
  'truncation-large': () => invert({ truncation: 100 }),
  unstable: () => invert({ truncation: 12, cutoff: 'none' }, { noise: 0.2 }),
  'estimated-coefficients': () => invert({}, { aperture: [60, 300] }),
  'born-data': () => invert({ linearisation: 'deflection' }),
  'likely-time-factor': () => misread({ timeFactor: 'plus' }),
  'likely-source-incidence': () => misread({ incidence: 'source' }),
  'likely-angle-offset': () => misread({ firstAngle: [0, 45] }),
  'option-unfit': () => read('ring.npz', { normalisation: 'weighted' }),
  'background-assumed': () => readPixels({ holds: 'index' }),
};

export const advice = mapValues(CALLS, (call, code) => async () => {
  const details = await call().then(
    ({ summary }) => summary.warningDetails,
    (error) => (error.details?.code === code ? [error.details] : Promise.reject(error)),
  );
  const found = details.find((detail) => detail.code === code);
  assert.ok(found, `There is no ${code} among: ${details.map((detail) => detail.code)}`);
  const { finding, numbers, option, remedies } = found;
  const changes = remedies[0]?.options ?? {};
  return { finding: typeof finding, numbers: form(numbers), option, changes: form(changes) };
});
