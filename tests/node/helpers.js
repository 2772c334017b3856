import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const COMMAND = path.join(ROOT, 'wasm/cli/bornscope.js');

const { BORNSCOPE_DATA } = process.env;

/** The folder of the files which we may not ship, as a base for URLs. */
export const OUTSIDE_DATA = BORNSCOPE_DATA && pathToFileURL(`${BORNSCOPE_DATA}/`);

/** Options for a test that needs those files. */
export const withOutsideData = { skip: !OUTSIDE_DATA && 'BORNSCOPE_DATA names no folder of data' };

/** Runs a program to its end, whatever its exit status. */
export const execute = (program, args, options = {}) =>
  new Promise((resolve) => {
    const env = { ...process.env, NODE_TEST_CONTEXT: undefined, ...options.env };
    execFile(program, args, { maxBuffer: 2 ** 26, ...options, env }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });

/** Runs the command; `args` is a list, or a line whose words have no spaces. */
export const bornscope = (args, options) =>
  execute(process.execPath, [COMMAND, ...(Array.isArray(args) ? args : args.split(' '))], options);

/** An empty folder that is removed after the test. */
export function scratchFolder(t) {
  const folder = mkdtempSync(path.join(tmpdir(), 'bornscope-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Asserts that a call is refused as bad input, with a message that matches. */
export const assertRefused = (promise, message) =>
  assert.rejects(promise, { name: 'BornscopeError', kind: 'input', message });

export const assertNear = (actual, expected, tolerance) =>
  assert.ok(
    Math.abs(actual - expected) <= tolerance,
    `${actual} is not ${expected} ± ${tolerance}`,
  );

export const assertAtMost = (actual, limit) =>
  assert.ok(actual <= limit, `${actual} exceeds ${limit}`);
