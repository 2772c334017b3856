import assert from 'node:assert/strict';
import { test } from 'node:test';
import { COMMAND, ROOT, execute, scratchFolder } from '../helpers.js';

const skip =
  (process.platform !== 'linux' && 'only Linux enforces "ulimit -v"') ||
  (!process.allowedNodeEnvironmentFlags.has('--disable-wasm-trap-handler') &&
    'Node lacks the flag');

for (const [gigabytes, ...args] of [
  [8, 'simulate', 'three-discs', '--kappa', '3', '-o', 'data.npz'],
  [8, 'inspect', `${ROOT}/tests/fixtures/h5py/plain.h5`],
  // Room for the engine, but not for the modules that draw.
  [16, 'simulate', 'three-discs', '--kappa', '3', '-o', 'data.png'],
  [16, 'study', 'sampling', '--jobs', '1', '-o', 'figures'],
]) {
  test(
    `under a memory limit of ${gigabytes} GB, ${args[0]} works by the remedy that it names`,
    { skip },
    async (t) => {
      const cwd = scratchFolder(t);
      const line = [
        '-c',
        `ulimit -v ${1e6 * gigabytes} && exec "$@"`,
        'sh',
        process.execPath,
        COMMAND,
      ];
      const run = (NODE_OPTIONS) =>
        execute('sh', [...line, ...args], { cwd, env: { NODE_OPTIONS } });
      const { status, stderr } = await run('');
      if (status === 0) return t.skip('this Node fits into the limit');
      assert.equal(status, 1);
      assert.doesNotMatch(stderr, /npm run build|connection/);
      const [, remedy] =
        /^error: .*"ulimit -v".*NODE_OPTIONS=([\w-]+)/m.exec(stderr) ?? assert.fail(stderr);
      assert.equal((await run(remedy)).status, 0);
    },
  );
}
