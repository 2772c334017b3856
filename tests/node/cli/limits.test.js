// Commands that are stopped, or asked for too much.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { COMMAND, bornscope, execute, scratchFolder } from '../helpers.js';

const skip = process.platform === 'win32' && 'Windows has no signals';
const filesIn = (folder) => fs.readdirSync(folder, { recursive: true });

test('Ctrl+C in the middle of writing leaves whole files only', { skip }, async (t) => {
  const cwd = scratchFolder(t);
  const script = `
    import { writeFiles } from '${new URL('../../../wasm/cli/io.js', import.meta.url)}';
    writeFiles((function* () {
      yield ['a', 'first'];
      process.kill(process.pid, 'SIGINT');
      yield ['b', 'second'];
    })());`;
  const { status } = await execute(process.execPath, ['--input-type=module', '-e', script], {
    cwd,
  });
  assert.deepEqual([status, filesIn(cwd).sort()], ['SIGINT', ['a', 'b']]);
});

test('Ctrl+C removes the draft of an assignment', { skip }, async (t) => {
  const cwd = scratchFolder(t);
  fs.writeFileSync(path.join(cwd, 'spec.json'), '{ "kappa": 6 }');
  fs.writeFileSync(path.join(cwd, 'class.csv'), `id\n${[...Array(500).keys()].join('\n')}`);
  const line = 'assignment create spec.json --students class.csv --secret words --jobs 1 -o week';
  const child = spawn(process.execPath, [COMMAND, ...line.split(' ')], { cwd, stdio: 'ignore' });
  const ended = once(child, 'exit');
  while (child.exitCode === null && !filesIn(cwd).some((name) => /draft-.*npz$/.test(name))) {
    await setTimeout(50);
  }
  child.kill('SIGINT');
  assert.deepEqual(await ended, [null, 'SIGINT']);
  assert.deepEqual(filesIn(path.join(cwd, 'week')), ['private']);
});

test('too large a file is refused before it is read or computed', async (t) => {
  const cwd = scratchFolder(t);
  fs.writeFileSync(path.join(cwd, 'large.npz'), '');
  fs.truncateSync(path.join(cwd, 'large.npz'), 501e6);
  for (const [line, message] of [
    ['inspect large.npz', /has 501 MB, but the limit is 500 MB/],
    ['simulate three-discs --kappa 10,20 --directions 4096 -o a.npz', /would have at least 536 MB/],
    ['simulate three-discs --kappa 10 --directions 4096 -o a.csv', /would have.*or \.npz/],
  ]) {
    const { status, stderr } = await bornscope(line, { cwd });
    assert.equal(status, 2);
    assert.match(stderr, message);
    assert.doesNotMatch(stderr, /Computing/);
  }
});
