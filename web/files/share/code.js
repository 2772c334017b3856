// Commands and programs that reproduce the numbers on the screen.
import { commandLine } from 'bornscope';
import { presetOf } from '../../lab/presets.js';
import { climbs, dataOptions, newtonKappas, reconstructOptions } from '../../lab/requests.js';
import { scoringTruthOf, truthOf } from '../../lab/settings.js';

/** @import { State } from '../../lab/settings.js' */

/** The name under which the page exports its data, with all conventions already applied. */
export const DATA_FILE = 'data.npz';

/** @param {State} state @returns {{ simulation?: object, inversion: object }} A file needs no simulation. */
function runOf(state) {
  const kappa = climbs(state) ? newtonKappas(state) : state.kappa;
  const inversion = reconstructOptions(state);
  return state.file
    ? { inversion: { kappa, ...inversion } }
    : { simulation: dataOptions(state, kappa), inversion };
}

/** @param {import('bornscope').Scene} scene @returns {string} JSON with one shape to a line. */
const sceneText = ({ shapes }) =>
  `{ "version": 1, "shapes": [\n${shapes.map((shape) => `  ${JSON.stringify(shape)}`).join(',\n')}\n] }`;

/** @param {State} state */
export function asCommand(state) {
  const { simulation, inversion } = runOf(state);
  const scene = truthOf(state);
  const preset = scene && presetOf(scene);
  const name = preset ?? 'scene.json';
  const truth = scoringTruthOf(state) && name;
  return [
    // The quotes keep the shell from expanding anything in the scene's names and formulas.
    scene && !preset && `cat > ${name} <<'SCENE'\n${sceneText(scene)}\nSCENE`,
    simulation && `${commandLine(['simulate', name], { ...simulation })} -o ${DATA_FILE}`,
    commandLine(['reconstruct', DATA_FILE], { ...inversion, truth }),
  ]
    .filter(Boolean)
    .join('\n');
}

/** @param {object} options Of numbers, flags, names and lists of numbers. */
const entries = (options) =>
  Object.entries(options)
    .map(
      ([name, value]) =>
        `${name}: ${JSON.stringify(value).replaceAll('"', "'").replaceAll(',', ', ')}`,
    )
    .join(', ');

/** @param {State} state */
export function asJavaScript(state) {
  const { simulation, inversion } = runOf(state);
  const scene = truthOf(state);
  const preset = scene && presetOf(scene);
  const truth = scoringTruthOf(state) ? ', truth: scene' : '';
  const imports = state.file
    ? [
        "import { readFile } from 'node:fs/promises';",
        "import { readMeasurement, reconstruct } from 'bornscope';",
      ]
    : ["import { reconstruct, simulate } from 'bornscope';"];
  const body = [
    scene && `const scene = ${preset ? `'${preset}'` : sceneText(scene)};`,
    state.file && `const data = await readMeasurement(await readFile('${DATA_FILE}'));`,
    simulation && `const data = await simulate(scene, { ${entries(simulation)} });`,
    `const result = await reconstruct(data, { ${entries(inversion)}${truth} });`,
    `console.log(result.summary${truth && '.relativeError'});`,
  ];
  return [...imports, '', ...body.filter(Boolean)].join('\n');
}
