import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { ROOT, inScratch, succeed } from '../../node/release-0.2/helpers.js';

test('the installed library serves a program written for 0.2.0', () =>
  inScratch(async (cwd) => {
    const prefix = path.join(cwd, 'prefix');
    const cmake = (...args) => succeed('cmake', args, { cwd });
    await cmake('--install', path.join(ROOT, 'build/native'), '--prefix', prefix);
    for (const file of ['release/CMakeLists.txt', 'release-0.2/main.cpp']) {
      copyFileSync(path.join(ROOT, 'tests/package', file), path.join(cwd, path.basename(file)));
    }
    await cmake('-S', '.', '-B', 'build', '-G', 'Ninja', `-DCMAKE_PREFIX_PATH=${prefix}`);
    await cmake('--build', 'build');
    assert.equal(await succeed(path.join(cwd, 'build/released'), []), 'All holds.\n');
  }));
