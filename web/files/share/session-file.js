// The whole state as a JSON file, for what is too large for a link.
import { parseScene } from 'bornscope';
import * as v from 'valibot';
import { presetOf } from '../../lab/presets.js';
import { INITIAL_STATE, changedSettings, parseSettings } from '../../lab/settings.js';
import { getState, setState } from '../../lab/state.js';
import { engine } from '../../lab/workers/pool.js';
import { download } from '../../widgets/download.js';
import { messageOf } from '../../widgets/messages.js';
import { fromBase64Url, toBase64Url } from './packing.js';

const VERSION = 1;

/** What the first reader found, and the stored arrays cannot show. Older sessions have none. */
const FINDINGS = v.optional(v.array(v.object({ code: v.string(), finding: v.string() })), []);

export async function downloadSession() {
  const state = getState();
  const { scene, compare } = state;
  const file = state.file && {
    name: state.file.name,
    mystery: state.file.mystery,
    findings: v.parse(FINDINGS, Object(state.file.data).summary?.warningDetails),
    npz: toBase64Url(await engine.writeMeasurement(state.file.data, 'npz')),
  };
  const session = {
    bornscopeSession: VERSION,
    settings: changedSettings(state),
    compare,
    scene,
    file,
  };
  download('bornscope-session.json', JSON.stringify(session));
}

/** @param {Uint8Array} bytes */
export const isSession = (bytes) =>
  new TextDecoder().decode(bytes.subarray(0, 100)).includes('"bornscopeSession"');

/** @param {{ name: unknown, mystery?: unknown, findings?: unknown, npz: string }} file */
async function readFile({ name, mystery, findings, npz }) {
  const data = await engine.readMeasurement(fromBase64Url(npz), { name: 'data.npz' });
  const { summary } = data;
  const lost = v
    .parse(FINDINGS, findings)
    .filter(({ code }) => !summary.warningCodes.includes(code));
  for (const { code, finding } of lost) {
    summary.warnings.push(finding);
    summary.warningCodes.push(code);
    summary.warningDetails.push({ code, finding, numbers: {}, remedies: [] });
  }
  return { name: String(name), mystery, data };
}

/** @param {Uint8Array} bytes */
export async function openSession(bytes) {
  try {
    const { bornscopeSession, settings, compare, scene, file } = JSON.parse(
      new TextDecoder().decode(bytes),
    );
    if (bornscopeSession !== VERSION) throw new Error('It is from a newer version of Bornscope.');
    const saved = parseScene(scene);
    setState({
      ...INITIAL_STATE,
      ...parseSettings(settings ?? {}),
      scene: parseScene(presetOf(saved) ?? saved),
      compare: compare === true,
      file: file ? await readFile(file) : null,
    });
  } catch (error) {
    throw new Error(`This saved session cannot be opened. ${messageOf(error)}`, { cause: error });
  }
}
