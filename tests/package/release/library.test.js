import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { ROOT, assertHolds, inScratch, stored, succeed } from '../../node/release/helpers.js';

test('the installed library serves a program written for the release', () =>
  inScratch(async (cwd) => {
    const prefix = path.join(cwd, 'prefix');
    const cmake = (...args) => succeed('cmake', args, { cwd });
    await cmake('--install', path.join(ROOT, 'build/native'), '--prefix', prefix);
    const headers = String(stored('headers.txt')).trim().split('\n');
    const isMissing = (header) => !existsSync(path.join(prefix, 'include/bornscope', header));
    assert.deepEqual(headers.filter(isMissing), []);

    const source = path.join(ROOT, 'tests/package/release');
    await cmake('-S', source, '-B', 'build', '-G', 'Ninja', `-DCMAKE_PREFIX_PATH=${prefix}`);
    await cmake('--build', 'build');
    const error = Number(await succeed(path.join(cwd, 'build/released'), []));
    assertHolds(error, Number(stored('library-error.txt')));
  }));
