// Running other programs. These scripts import no npm package: they are what installs them.
import { spawn } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** A failure whose message says all there is to say. */
export class ToolchainError extends Error {}

/**
 * @param {string} name
 * @returns {string | undefined} Where the program is on PATH.
 */
export function which(name) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return folders
    .map((folder) => path.join(folder, name))
    .find((file) => {
      try {
        accessSync(file, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

/**
 * Runs a program in the repository's root, and fails if it does. Its output goes to standard
 * error if `aside`, which keeps standard output for what the user asked for.
 * @param {string} program
 * @param {string[]} args
 * @param {{ env?: NodeJS.ProcessEnv, aside?: boolean }} [options]
 * @returns {Promise<void>}
 */
export function run(program, args, { env = {}, aside = false } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      cwd: root,
      env: { ...process.env, ...env },
      stdio: ['inherit', aside ? 2 : 'inherit', 'inherit'],
    });
    const command = [program, ...args].join(' ').slice(0, 200);
    child.on('error', (error) => reject(new ToolchainError(`${command}: ${error.message}`)));
    child.on('exit', (status) =>
      status === 0 ? resolve() : reject(new ToolchainError(`Failed: ${command}`)),
    );
  });
}

/** @param {string} name A command that an npm package of ours provides. */
export const npmTool = (name) => path.join(root, 'node_modules', '.bin', name);
