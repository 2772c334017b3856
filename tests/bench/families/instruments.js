// Other groups' files, which we may not ship, with the options that describe each instrument.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { readMeasurement, readScene } from 'bornscope';
import { strFromU8, unzipSync } from 'fflate';

const RING = { field: 'scattered', incidence: 'source', scale: 'auto' };

/** The phantom is the refractive index as [y, x], at 13 pixels to a vacuum wavelength. */
function cellPhantom(archive) {
  const text = strFromU8(unzipSync(archive)['fdtd_phantom.txt']);
  const contrastOf = (index) => (index / 1.333) ** 2 - 1;
  const rows = text.trim().split('\n');
  const pixels = rows.map((row) => row.trim().split(/\s+/).map(contrastOf)).reverse();
  const side = pixels.length / 13;
  return { shapes: [{ type: 'image', center: [0, 0], size: [side, side], pixels }] };
}

/** Each gives the data, and the options of `reconstruct` that belong to them. */
export function instrumentsIn(folder) {
  const bytesOf = (name) => readFileSync(path.join(folder, 'instruments', name));
  const ring = (name, radius, options) =>
    readMeasurement(bytesOf(name), {
      ...RING,
      sourceDistance: radius,
      receiverDistance: radius,
      ...options,
    });
  return {
    weiAndChen: async () => [
      await ring('wei_chen_sample2.mat', 3),
      { truth: await readScene(bytesOf('wei_chen_sample2.truth.json')) },
    ],
    ipscatt: async () => [
      await ring('save_Fmeas.mat', 5, { variable: 'FmeasDelta', kappa: 250 }),
      { roi: [0, 0, 0.1] },
    ],
    async odtbrain() {
      const archive = bytesOf('fdtd_2d_sino_A100_R13.zip');
      return [await readMeasurement(archive), { truth: cellPhantom(archive) }];
    },
  };
}
