import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { decode } from 'fast-png';
import { bornscope, scratchFolder } from '../helpers.js';

const SMALL =
  'noise --kappa 6 --directions 24 --noise 10%..30%:10% --runs 2 --grid 16 --format svg';

/** A scratch folder, with a way to run `bornscope study` in it. */
function scratch(t) {
  const cwd = scratchFolder(t);
  return {
    at: (name) => path.join(cwd, name),
    async study(line, status = 0) {
      const run = await bornscope(`study ${line}`, { cwd });
      assert.equal(run.status, status, run.stderr);
      return run;
    },
  };
}

test('a study writes its figures and tables, and names them', async (t) => {
  const { at, study } = scratch(t);
  const { files, warnings, seconds } = JSON.parse(
    (await study('sampling -o new/folder --json')).stdout,
  );
  assert.deepEqual(
    files.map((file) => path.basename(file)),
    ['sampling-points.csv', 'sampling-points.png'],
  );
  assert.ok(warnings.length === 0 && seconds > 0);
  assert.equal(fs.readFileSync(at(files[0]), 'utf8').trim().split('\n').length, 401);
  assert.ok(decode(fs.readFileSync(at(files[1]))).width > 600);
});

test('merged slices give the same files as one run, and a bad set is refused', async (t) => {
  const { at, study } = scratch(t);
  const shapes = [{ type: 'disc', center: [0, 0.2], radius: 0.4, value: [0.2, 0.1] }];
  fs.writeFileSync(at('scene.json'), JSON.stringify({ name: '<Mine>', shapes }));
  const sweep = `${SMALL} --scene scene.json`;
  const merge = 'noise --merge --format svg -o parts';
  await study(`${sweep} -o whole`);
  await study(`${sweep} --slice 2/2 --jobs 1 -o parts`);
  assert.match((await study(merge, 2)).stderr, /missing: 1\./);
  await study(`${sweep} --slice 1/2 --seed 5 -o parts`);
  assert.match((await study(merge, 2)).stderr, /different sweeps/);
  fs.writeFileSync(at('parts/noise-slice-1-of-2.json.gz'), 'cut short');
  assert.match((await study(merge, 2)).stderr, /damaged/);
  await study(`${sweep} --slice 1/2 -o parts`);
  await study(merge);

  const names = fs.readdirSync(at('whole'));
  assert.equal(names.length, 4);
  for (const name of names) {
    assert.deepEqual(
      fs.readFileSync(at(`parts/${name}`)),
      fs.readFileSync(at(`whole/${name}`)),
      name,
    );
  }
});

test('a failure in a late case leaves the folder as it was', async (t) => {
  const { at, study } = scratch(t);
  fs.mkdirSync(at('out'));
  fs.writeFileSync(at('out/truncation-error.csv'), 'old');
  const { stderr } = await study(
    'truncation --kappa 4 --directions 20 --truncation 1,2,15 --grid 16 -o out',
    2,
  );
  assert.match(stderr, /directions/);
  assert.deepEqual(fs.readdirSync(at('out')), ['truncation-error.csv']);
  assert.equal(fs.readFileSync(at('out/truncation-error.csv'), 'utf8'), 'old');
});

test('bad flags are refused before any work', async (t) => {
  const { at, study } = scratch(t);
  fs.writeFileSync(at('file'), '');
  for (const [line, message] of [
    ['basis --runs 3 -o out', /basis has no --runs\. It takes --kappa-radius/],
    ['noise --runs many -o out', /--runs must be a whole number/],
    ['noise --slice 3/2 -o out', /I from 1 to N/],
    ['all -o file/out', /is a file/],
  ]) {
    assert.match((await study(line, 2)).stderr, message);
  }
  assert.ok(!fs.existsSync(at('out')));
});

test('a merged study keeps its warnings, with remedies that are its own flags', async (t) => {
  const cwd = scratchFolder(t);
  const sweep = 'study truncation --kappa 12 --truncation 3,4 --grid 8 --roi 0.2,0,0.6 --jobs 1';
  await bornscope(`${sweep} --slice 1/1 -o parts`, { cwd });
  const { stderr } = await bornscope('study truncation --merge --format svg -o parts', { cwd });
  assert.match(stderr, /^warning: At kappa = 12: .* Fit the region: --roi [\d.,-]+\.$/m);
});
