// Methods that fit or complete the data may improve. So their error is a bound, only the form of
// the rest is held, and they may give any warnings.
import { form, summaryOf } from './helpers.js';

const LINES = [
  'far.npz --method auto',
  'far.npz --method auto --penalty tv --bounds -0.5,2 --steps 10 --noise 2% --real',
  'far.npz --method newton',
  'born.npz --method auto',
  'angles.npz',
  'angles.npz --method auto',
  'ring.npz --method newton --real',
  'ring.npz --method auto',
  'sinogram.npz --linearisation deflection --real',
  'sinogram.npz --method auto',
  'unscaled.npz --method auto',
];

export const fits = Object.fromEntries(
  LINES.map((line) => [
    `reconstruct ${line}`,
    async () => {
      const summary = await summaryOf(`reconstruct ${line} --grid 48 --truth discs.json`);
      return { error: summary.relativeError, form: form(summary) };
    },
  ]),
);
