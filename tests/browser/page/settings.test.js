// The page's settings against the API's table of options. This needs no browser.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { optionTable, reconstruct, simulate } from 'bornscope';

const { reconstruct: inversion } = optionTable;
const METHODS = [...inversion.method.choices];

// A later API, with a new method, a new option and other defaults, as the page would meet it.
inversion.method.choices.push('later');
inversion.laterOption = { help: '', default: 1, methods: ['later'] };
inversion.reciprocity.default = false;
optionTable.simulate.tolerance.default = 0.2;

const { choicesOf } = await import('../../../web/lab/choices.js');
const requests = await import('../../../web/lab/requests.js');
const { INITIAL_STATE } = await import('../../../web/lab/settings.js');
const { asCommand } = await import('../../../web/files/share/code.js');
const { readLink, writeLink } = await import('../../../web/files/share/link.js');

const stateOf = async (link) => ({ ...INITIAL_STATE, ...(await readLink(`${link}&v=1`)).settings });

test('every choice of the API is valid in a link, and reaches the API', async () => {
  for (const [name, option] of Object.entries({ ...inversion, ...optionTable.simulate })) {
    for (const choice of option.choices ?? []) {
      const state = {
        ...(await stateOf(`${name}=${choice}`)),
        ...(name === 'solver' && { model: 'full' }),
      };
      const options = {
        ...requests.dataOptions(state),
        ...requests.reconstructOptions(state, option.methods?.[0]),
      };
      assert.equal(options[name] ?? option.default, choice);
    }
  }
});

test('a new method and its option need no edit of the page', async () => {
  const state = await stateOf('method=later&laterOption=3');
  assert.equal(requests.reconstructOptions(state).laterOption, 3);
  assert.ok(!('laterOption' in requests.reconstructOptions(state, 'triangular')));
  assert.equal(writeLink(state, {}), 'laterOption=3&method=later&v=1');
  assert.match(asCommand(state), /--method later .*--later-option 3/);
  assert.deepEqual(choicesOf('method', { nufft: 'NUFFT' }).at(-1), ['later', 'later']);
  await assert.rejects(stateOf('laterOption=a;b'), /"laterOption" cannot be "a;b"/);
});

test('a link reads numbers as the command does', async () => {
  const { noise, roi } = await stateOf('noise=20%25&roi=-.5,1e-7,2');
  assert.deepEqual([noise, roi], [0.2, [-0.5, 1e-7, 2]]);
  await assert.rejects(stateOf('kappa=0x10'), /"kappa" cannot be "0x10"/);
});

test("what a link leaves out keeps its meaning when the API's defaults change", async () => {
  const state = await stateOf('model=full');
  assert.equal(requests.reconstructOptions(state).reciprocity, true);
  assert.equal(requests.dataOptions(state).tolerance, 0.01);
  assert.ok(!('cutoff' in requests.reconstructOptions(await stateOf('method=prolate&cutoff=0.3'))));
});

test('a method is given only its own options', async () => {
  const state = await stateOf(
    'kappa=2&solver=rings&grid=8&truncation=2&cutoff=knee&orthogonalisation=gram-schmidt&penalty=tv&steps=1',
  );
  const data = await simulate(state.scene, requests.dataOptions(state));
  assert.deepEqual(data.summary.warningCodes, []);
  // On Born data the automatic method makes no fit, and rightly warns of a fit's options.
  const full = await simulate(state.scene, { kappa: 2, model: 'full' });
  for (const method of METHODS) {
    const options = requests.reconstructOptions(state, method);
    const { summary } = await reconstruct(method === 'auto' ? full : data, options);
    assert.ok(!summary.warningCodes.includes('unused-option'), summary.warnings.join());
  }
});

test("the page's default N is the engine's", async () => {
  // In binary, 25 × 0.28 is a little more than 7.
  for (const [kappa, radius] of [
    [25, 0.28],
    [7.5, 1],
  ]) {
    const roi = [0, 0, radius];
    const data = await simulate({ shapes: [] }, { kappa, directions: 64 });
    const { summary } = await reconstruct(data, { roi, grid: 2 });
    assert.equal(requests.defaultTruncation({ kappa, roi }), summary.truncation);
  }
});
