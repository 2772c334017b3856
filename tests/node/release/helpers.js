// These tests hold the package to release 0.1.0, and are not edited when it changes. So they know
// nothing of its layout: they use its name, and the command that package.json names.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const STORED = path.join(ROOT, 'tests/fixtures/release');

const { bin } = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
export const COMMAND = path.join(ROOT, bin.bornscope);

export const stored = (name) => readFileSync(path.join(STORED, name));

/** Resolves to a program's standard output, and rejects if it fails. */
export const succeed = (program, args, options = {}) =>
  new Promise((resolve, reject) => {
    const env = { ...process.env, NODE_TEST_CONTEXT: undefined, ...options.env };
    execFile(program, args, { ...options, env }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });

export const bornscope = (line, cwd) =>
  succeed(process.execPath, [COMMAND, ...line.split(' ')], { cwd });

/** Calls `use` with a folder that holds a copy of the stored files, and then removes it. */
export async function inScratch(use) {
  const folder = mkdtempSync(path.join(tmpdir(), 'bornscope-'));
  try {
    cpSync(STORED, folder, { recursive: true });
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Objects may have gained members, and numbers may differ by rounding. All else must be equal. */
export function assertHolds(actual, expected, where = 'value') {
  const fault = `${where} is ${JSON.stringify(actual)?.slice(0, 200)}`;
  if (typeof expected === 'number') {
    const isNear = Math.abs(actual - expected) <= 1e-11 + 1e-8 * Math.abs(expected);
    assert.ok(typeof actual === 'number' && isNear, `${fault}, but was ${expected}`);
  } else if (expected && typeof expected === 'object') {
    assert.ok(actual && typeof actual === 'object', fault);
    if (Array.isArray(expected)) assert.equal(actual.length, expected.length, fault);
    for (const [key, value] of Object.entries(expected)) {
      assertHolds(actual[key], value, `${where}.${key}`);
    }
  } else assert.equal(actual, expected, `${fault}, but was ${expected}`);
}
