// The calls on which this build is compared with the first release. Each gets that build's API.
// `node comparison.js FOLDER NAME` runs one on the package in a folder, and prints its figures as JSON.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { bestSeconds } from './measure.js';

export function distance(values, truth) {
  const sum = (term) => truth.re.reduce((total, _, k) => total + term(k), 0);
  const gap = sum((k) => (values.re[k] - truth.re[k]) ** 2 + (values.im[k] - truth.im[k]) ** 2);
  return Math.sqrt(gap / sum((k) => truth.re[k] ** 2 + truth.im[k] ** 2));
}

const sweep = (scene, kappa, tolerance, finer) => async (api) => {
  const options = { kappa, model: 'full', solver: 'rings', tolerance };
  const errorOf = async ({ fields }, ours) =>
    distance(fields[0], (await ours.simulate(scene, { ...options, ...finer })).fields[0]);
  return { call: () => api.simulate(scene, options), errorOf };
};

const discs = (kappaRadius) => async (api) => {
  const { radius } = await api.sceneSupport('three-discs');
  return sweep('three-discs', kappaRadius / radius, 1e-2, { solver: 'multipole' })(api);
};

/** Gillman, Barnett and Martinsson's bump. The value at (0.5, 0) is from a radial series. */
async function gaussian(api) {
  const scene = { shapes: [{ type: 'formula', expression: '1.5*exp(-160*r^2)' }] };
  const options = { kappa: 40, tolerance: 1e-6, grid: 255, roi: [0.5, 0, 1] };
  const middle = (255 ** 2 - 1) / 2;
  const errorOf = ({ total }) =>
    Math.hypot(total.re[middle] + 0.987981215, total.im[middle] - 0.606002728);
  return { call: () => api.waveField(scene, options), errorOf };
}

async function ship(api) {
  const data = await api.simulate('ship', { kappa: 60, model: 'full', tolerance: 1e-3 });
  return {
    call: () => api.reconstruct(data, { method: 'newton', truth: 'ship' }),
    errorOf: ({ summary }) => summary.relativeError,
  };
}

/** For each name, the case and the least gain wanted. */
export const CASES = {
  'Three discs by rings, κ = 30': [sweep('three-discs', 30, 1e-2, { solver: 'multipole' }), 1],
  'The same, κR = 100': [discs(100), 2.5],
  'The same, κR = 200': [discs(200), 4],
  'Head phantom, κ = 200': [sweep('head-phantom', 200, 1e-2, { tolerance: 1e-3 }), 2.5],
  'Three bumps, κ = 46, tolerance 1e-8': [sweep('three-bumps', 46, 1e-8, { tolerance: 5e-10 }), 10],
  'The wave round a Gaussian, tolerance 1e-6': [gaussian, 30],
  'Newton on the complex ship, κ = 60': [ship, 2.5],
};

async function measure(folder, name) {
  const { exports } = JSON.parse(readFileSync(path.join(folder, 'package.json')));
  const api = await import(pathToFileURL(path.join(folder, exports['.'].default)).href);
  const { call, errorOf } = await CASES[name][0](api);
  let result;
  const run = async () => (result = await call());
  const first = await bestSeconds(run, 1);
  const runs = Math.min(Math.floor(5 / first), 60);
  const seconds = Math.min(first, await bestSeconds(run, runs));
  return { first, seconds, error: await errorOf(result, await import('bornscope')) };
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  console.log(JSON.stringify(await measure(...process.argv.slice(2))));
}
