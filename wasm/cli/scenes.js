// Scenes by name or from files, and the flags for those that are arrays of pixels.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { MAX_FILE_BYTES } from '../core/limits.js';
import { PIXELS } from '../core/pixel-options.js';
import { summariseWarnings } from '../core/warnings.js';
import { unusedPixelOptions } from '../files/scenes.js';
import { parseScene, presets, readScene } from '../index.js';
import { partFlags } from './flag-groups.js';
import { readInput } from './io.js';
import { addFlags } from './options.js';

/** @import { Scene, WarningDetail } from '../index.js' */

/** @param {import('commander').Command} command */
export const addSceneFlags = (command) =>
  addFlags(command.optionsGroup('A scene that is an array of pixels:'), PIXELS).optionsGroup(
    'Options:',
  );

/**
 * Parts the flags about an array of pixels from the others.
 * @template {Record<string, any>} Flags
 * @param {Flags} flags
 * @returns {[reading: Record<string, any>, others: Flags]}
 */
export const takeSceneFlags = (flags) => partFlags(flags, PIXELS);

/**
 * @param {string} nameOrPath A preset's name, or a file.
 * @param {Record<string, any>} [reading] Options of `readScene`.
 * @returns {Promise<{ scene: Scene, warningDetails: WarningDetail[] }>}
 */
export async function loadScene(nameOrPath, reading = {}) {
  const isPath = /[./\\]/.test(nameOrPath) || existsSync(nameOrPath);
  if (Object.hasOwn(presets, nameOrPath) || !isPath) {
    const { warningDetails } = summariseWarnings(unusedPixelOptions(reading));
    return { scene: parseScene(nameOrPath), warningDetails };
  }
  const name = path.basename(nameOrPath);
  /** @type {WarningDetail[]} */
  const warningDetails = [];
  const scene = await readScene(readInput(nameOrPath, MAX_FILE_BYTES), {
    ...reading,
    name,
    onWarning: (warning) =>
      warningDetails.push({ ...warning, finding: `${name}: ${warning.finding}` }),
  });
  return { scene, warningDetails };
}
