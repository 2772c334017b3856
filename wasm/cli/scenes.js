// Scenes by name or from files, and the flags for those that are arrays of pixels.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { MAX_FILE_BYTES } from '../core/limits.js';
import { PIXELS } from '../files/pixel-options.js';
import { parseScene, presets, readScene } from '../index.js';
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
export function takeSceneFlags(flags) {
  const [reading, others] = [true, false].map((isForScene) =>
    Object.fromEntries(Object.entries(flags).filter(([name]) => name in PIXELS === isForScene)),
  );
  return [reading, /** @type {Flags} */ (others)];
}

/**
 * @param {string} nameOrPath A preset's name, or a file.
 * @param {Record<string, any>} [reading] Options of `readScene`.
 * @returns {Promise<{ scene: Scene, warningDetails: WarningDetail[] }>}
 */
export async function loadScene(nameOrPath, reading = {}) {
  const isPath = /[./\\]/.test(nameOrPath) || existsSync(nameOrPath);
  const scene =
    Object.hasOwn(presets, nameOrPath) || !isPath
      ? parseScene(nameOrPath)
      : await readScene(readInput(nameOrPath, MAX_FILE_BYTES), {
          name: path.basename(nameOrPath),
          ...reading,
        });
  return { scene, warningDetails: [] };
}
