import assert from 'node:assert/strict';
import { existsSync, renameSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { workspace } from './workspace.js';

const { folder, bornscope, node, read, write } = workspace();

assert.equal((await bornscope('exercises', 'copied')).status, 0);
renameSync(path.join(folder, 'copied'), path.join(folder, 'moved'));

test('the starters run in a folder of their own, and are not solved', async () => {
  const { status, stdout } = await node('moved/check.mjs');
  assert.deepEqual([status, stdout.match(/Not begun/g)?.length], [1, 3]);
  assert.ok(!existsSync(path.join(folder, 'moved/solutions')));
});

test("copying again keeps the student's work, whose crashes are shown with their lines", async () => {
  write('moved/1-coefficients.mjs', '\nexport const coefficients = (field) => field.a.b;');
  write('moved/2-substitution.mjs', '\n\nexport function substitute( {{');
  write('moved/3-cutoff.mjs', 'function componentsToKeep() {}');
  assert.equal((await bornscope('exercises', 'moved', '--solutions')).status, 0);
  const { stdout } = await node('moved/check.mjs');
  assert.match(stdout, /1-coefficients\.mjs stopped in line 2: TypeError/);
  assert.match(stdout, /2-substitution\.mjs:3/);
  assert.match(stdout, /Keep "export function componentsToKeep"/);
});

test('the model solutions pass, and show what they say', async () => {
  const { status, stdout } = await node('moved/check.mjs', '--from', 'moved/solutions');
  assert.equal(status, 0, stdout);
  assert.equal(String(read('moved/solutions/3-cutoff.png').subarray(1, 4)), 'PNG');
  // Errors of 1000% and more have four digits or a power of ten.
  assert.match(stdout, /N = 30: error (\d{4}|.*×10)/);
  assert.match(stdout, /δ = 0.5 .* error \d{3,}%\n.*δ = 2 .* error \d\d\.?\d?%/);
});

/** Each changes the model solution as a student might, and must draw this advice. */
const MISTAKES = {
  '1-coefficients': [
    ['count), +1)', 'count), -1)', /sign for the incidences/],
    ['columnIm, -1', 'columnIm, +1', /sign for the observations/],
    [
      '(m + maxOrder) * size + (n + maxOrder)',
      '(n + maxOrder) * size + (m + maxOrder)',
      /transposed/,
    ],
    ['(order + count) % count', 'order % count', /-1 % 16/],
    ['(order + count) % count', 'order + maxOrder', /orders start at 0/],
    ['(2 * Math.PI) / count ** 2', '1', /2π\/L² is missing/],
    ['/ count ** 2', '/ count', /divide by L²/],
    ['return a;', 'return [a.re, a.im];', /Return \{ re, im \}/],
  ],
  '2-substitution': [
    ['rest / values[row * columns + row]', 'rest', /Divide by the diagonal/],
    ['rest -=', 'rest +=', /subtract them/],
    ['row * columns + k', 'k * columns + row', /transposed/],
    ['* c[k]', '* a[k]', /not by a\[k\]/],
    ['rest -=', 'rest = a[row] -', /all the earlier terms/],
    ['k < row;', 'k < row - 1;', /one term early/],
    ['solve(data.im)', 'data.im', /imaginary part solves/],
    ['new Float64Array(rows)', 'a', /changed its input/],
  ],
  '3-cutoff': [
    ['return kept;', 'return kept - 1;', /Off by one/],
    ['discrepancy ** 2', 'discrepancy', /like with like/],
    ['Residual +=', 'Residual =', /on its own/],
    ['> discrepancy', '>= discrepancy', /allows r\(k\) = δ/],
    ['return 0;', '', /Return a count/],
  ],
};

for (const [stem, mistakes] of Object.entries(MISTAKES)) {
  test(`typical mistakes get their advice: ${stem}`, async (t) => {
    t.mock.method(console, 'log', () => {});
    const load = (file) => import(pathToFileURL(path.join(folder, 'moved', file)));
    const { check } = await load(`support/${stem}.check.mjs`);
    const solution = String(read(`moved/solutions/${stem}.mjs`));
    for (const [k, [right, wrong, advice]] of mistakes.entries()) {
      assert.ok(solution.includes(right), right);
      write(`moved/attempts/${stem}-${k}.mjs`, solution.replace(right, wrong));
      const [answer] = Object.values(await load(`attempts/${stem}-${k}.mjs`));
      await assert.rejects(check(answer, path.join(folder, 'unused.png')), advice);
    }
  });
}
