import assert from 'node:assert/strict';
import { test } from 'node:test';
import { usageOf } from '../../../wasm/core/flags.js';
import { optionTable, reconstruct, simulate } from '../../../wasm/index.js';
import { assertRefused, bornscope } from '../helpers.js';
import { assertManualTable } from '../manual-tables.js';

const PAGES = {
  simulate: 'cli.md',
  reconstruct: 'cli.md',
  reading: 'formats.md',
  figure: 'cli.md',
  pixels: 'scenes.md',
};

const code = (text) => `\`${text}\``;

function manualRow([name, option]) {
  const { help, placeholder, choices, methods, required, automatic } = option;
  const initial = placeholder && option.default !== undefined ? code(option.default) : automatic;
  const meaning = [
    help,
    choices && `It takes ${choices.map(code).join(', ')}.`,
    methods && `For ${methods.map(code).join(' and ')}.`,
  ];
  return [
    code(usageOf(name, option)),
    required ? 'required' : initial,
    meaning.filter(Boolean).join(' '),
  ];
}

for (const [name, page] of Object.entries(PAGES)) {
  test(`docs/${page} has the table of options for ${name}`, () =>
    assertManualTable(page, `options: ${name}`, [
      ['Flag', 'Default', 'Meaning'],
      ...Object.entries(optionTable[name]).map(manualRow),
    ]));
}

test('the table is plain data', () => {
  assert.deepEqual(JSON.parse(JSON.stringify(optionTable)), optionTable);
  assert.deepEqual(optionTable.reconstruct.penalty.choices, ['none', 'tv']);
  for (const { choices = [] } of Object.values(optionTable).flatMap(Object.values)) {
    assert.ok(choices.every((choice) => typeof choice === 'string'));
  }
});

test("every option is a flag, with its help in the command's", async () => {
  const { simulate, reconstruct, reading } = optionTable;
  const commands = { simulate, reconstruct: { ...reconstruct, ...reading }, inspect: reading };
  for (const [command, table] of Object.entries(commands)) {
    const text = (await bornscope(`${command} --help`)).stdout.replace(/\s+/g, ' ');
    for (const [name, option] of Object.entries(table)) {
      assert.ok(text.includes(`${usageOf(name, option)} ${option.help}`), `${command}: ${name}`);
    }
  }
});

const data = await simulate('three-bumps', {
  kappa: 3,
  directions: 16,
  model: 'full',
  noise: 0.01,
});
const run = (options) => reconstruct(data, { grid: 8, ...options });
const unusedIn = ({ summary }) =>
  summary.warningDetails.filter(({ code }) => code === 'unused-option');

/** For each option that only some methods use, settings under which it changes their picture. */
const CHANGES = {
  noise: { noise: 0.5, cutoff: 'morozov' },
  linearisation: { linearisation: 'deflection' },
  truncation: { truncation: 1 },
  cutoff: { cutoff: 0.5 },
  discrepancy: { discrepancy: 0.3, cutoff: 'morozov' },
  orthogonalisation: { orthogonalisation: 'gram-schmidt' },
  reciprocity: { reciprocity: false },
  penalty: { penalty: 'tv' },
  bounds: { bounds: [0, 0.01] },
  steps: { steps: 1 },
};

for (const method of optionTable.reconstruct.method.choices) {
  test(`${method} warns of just those options that leave its picture as it is`, async () => {
    for (const [name, { methods }] of Object.entries(optionTable.reconstruct)) {
      if (!methods) continue;
      assert.ok(name in CHANGES, `Add a value of ${name} to CHANGES.`);
      const without = await run({ method, ...CHANGES[name], [name]: null });
      const result = await run({ method, ...CHANGES[name] });
      const warning = unusedIn(result).find(({ option }) => option === name);
      const isSame = result.contrast.re.every((value, k) => value === without.contrast.re[k]);
      assert.equal(isSame, !methods.includes(method), `the effect of ${name}`);
      assert.equal(
        warning?.finding.includes(`"${name}"`) ?? false,
        isSame,
        `the warning of ${name}`,
      );
    }
  });
}

test('a default draws no warning, and each remedy ends one', async () => {
  const defaults = Object.entries(optionTable.reconstruct).map(([name, option]) => [
    name,
    option.default,
  ]);
  assert.deepEqual(unusedIn(await run({ ...Object.fromEntries(defaults), method: 'nufft' })), []);
  for (const options of [
    { discrepancy: 0.1 },
    { method: 'prolate', discrepancy: 0.1 },
    { method: 'prolate', cutoff: 'knee' },
    { steps: 1 },
  ]) {
    const [{ remedies }, ...others] = unusedIn(await run(options));
    assert.deepEqual([remedies.length, others], [2, []]);
    for (const remedy of remedies) {
      assert.deepEqual(unusedIn(await run({ ...options, ...remedy.options })), []);
    }
  }
});

test('a solver for Born data has a warning of its own', async () => {
  const { summary } = await simulate('three-discs', { kappa: [2, 3], solver: 'rings' });
  assert.deepEqual(summary.warningCodes, ['solver-unused']);
  assert.deepEqual(summary.warningDetails[0].remedies[1].options, { model: 'full' });
});

test('an unused option is still checked, and a required one cannot be left out', async () => {
  await assertRefused(run({ steps: 0 }), /"steps" must be a whole number/);
  await assertRefused(simulate('ship', { kappa: null }), /"kappa" must be a positive number/);
  await assertRefused(simulate('ship', {}), /"kappa" is missing/);
});
