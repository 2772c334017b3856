// The assignment that the About page offers. Unlike a real one it is made here, and can be solved
// on the spot.
import { parseScene } from 'bornscope';
import { mount as mountAssignment } from '../course/mystery.js';
import { showFile } from '../lab/actions.js';
import { getState, setState } from '../lab/state.js';
import { engine } from '../lab/workers/pool.js';
import { button } from '../widgets/controls.js';

const SCENE = parseScene({
  version: 1,
  name: 'The answer',
  shapes: [
    { type: 'ellipse', center: [-0.3, 0.38], radii: [0.36, 0.17], rotation: 25, value: 0.16 },
    { type: 'disc', center: [0.48, 0.05], radius: 0.2, value: -0.12 },
    {
      type: 'polygon',
      points: [
        [-0.55, -0.25],
        [0.15, -0.68],
        [0.05, -0.15],
      ],
      value: 0.12,
    },
  ],
});

const PROVENANCE = /** @type {const} */ ({ model: 'full', noise: 0.1 });

const ASSIGNMENT = {
  title: 'Sample mystery',
  student: 'you',
  instructions:
    'The automatic method knows only the data. You also know that three shapes are hidden, each of one material. Look under “More settings” for a way to use that.',
  code: 'sample',
  stem: 'sample',
  baseline: 'auto',
};

/** @param {string} name Of its file. */
export async function open(name) {
  // The address holds the mystery from now on, so a reload must not make it anew.
  const address = new URL(location.href);
  address.searchParams.delete('mystery');
  history.replaceState(null, '', address);
  const { fields } = await engine.simulate(SCENE, { ...PROVENANCE, kappa: 16, directions: 96 });
  showFile({ name, data: { fields, provenance: PROVENANCE }, mystery: ASSIGNMENT });
}

function showAnswer() {
  const { file } = getState();
  if (file) setState({ file: { name: file.name, data: file.data }, scene: SCENE, compare: true });
}

/** @param {HTMLElement} container @param {AbortSignal} lifetime */
export function mount(container, lifetime) {
  mountAssignment(container, lifetime);
  container.querySelector('.hand-in')?.append(button('Show the answer', showAnswer));
}
