import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { ROOT, assertAtMost, execute, scratchFolder } from '../node/helpers.js';

test("the manual's C++ program builds against the installed library", async (t) => {
  const cwd = scratchFolder(t);
  const manual = readFileSync(path.join(ROOT, 'docs/library.md'), 'utf8');
  for (const [language, file] of [
    ['cpp', 'main.cpp'],
    ['cmake', 'CMakeLists.txt'],
  ]) {
    writeFileSync(path.join(cwd, file), manual.split(`\`\`\`${language}\n`)[1].split('```')[0]);
  }
  for (const args of [
    ['--install', path.join(ROOT, 'build/native'), '--prefix', 'prefix'],
    ['-S', '.', '-B', 'build', '-G', 'Ninja', `-DCMAKE_PREFIX_PATH=${path.join(cwd, 'prefix')}`],
    ['--build', 'build'],
  ]) {
    const { status, stdout, stderr } = await execute('cmake', args, { cwd });
    assert.equal(status, 0, stdout + stderr);
  }
  assertAtMost(parseFloat((await execute(path.join(cwd, 'build/example'), [])).stdout), 0.25);
});
