import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as api from 'bornscope';
import { assertNear } from '../helpers.js';

/** A table as objects. */
const rowsOf = ([header, ...rows]) =>
  rows.map((row) => Object.fromEntries(header.map((name, k) => [name, row[k]])));

/** What a reader gets by running an experiment that a figure points to. */
async function errorOf(experiment, settings) {
  const { grid, tolerance: usual } = settings;
  const {
    scene,
    kappa,
    model,
    noise,
    seed,
    directions,
    solver,
    tolerance = usual,
    ...options
  } = experiment;
  const data = await api.simulate(scene, {
    kappa,
    model,
    noise,
    seed,
    directions,
    solver,
    tolerance,
  });
  return (await api.reconstruct(data, { ...options, grid, truth: scene })).summary.relativeError;
}

test("the defaults are the paper's", () => {
  const settings = (name) => api.planStudy(name).settings;
  const upTo = (last) => Array.from({ length: last }, (_, k) => k + 1);
  assert.deepEqual(settings('orthogonality').truncation, upTo(40));
  assert.deepEqual(settings('truncation').truncation, upTo(35));
  assert.deepEqual(settings('truncation').pictures, [5, 10, 15, 20, 29, 31]);
  assert.deepEqual(settings('noise').noise, [0, ...upTo(20).map((k) => k / 20)]);
  assert.deepEqual(settings('wavenumber').kappa, upTo(56));
  const { scene, kappa, directions, noise } = settings('comparison');
  assert.deepEqual([scene.name, kappa, directions, noise], ['Ship', [30, 60], 200, 0.2]);
});

test('lists take ranges, and the pictures follow them', () => {
  const { settings } = api.planStudy('wavenumber', { kappa: '20, 0.1..0.3:0.1,2..3,20' });
  assert.deepEqual(settings.kappa, [0.1, 0.2, 0.3, 2, 3, 20]);
  assert.deepEqual(settings.pictures, [3, 20]);
  assert.deepEqual(api.planStudy('noise', { noise: '0..20%:10' }).settings.noise, [0, 0.1, 0.2]);
});

test('bad settings are refused with their cause', () => {
  for (const [name, settings, message] of [
    ['nosie', {}, /Did you mean "noise"/],
    ['constructor', {}, /no study/],
    ['noise', { run: 3 }, /Did you mean "runs"/],
    ['noise', { noise: '20' }, /20%/],
    ['noise', { kappa: '1..5' }, /"kappa" must be a positive number, not "1..5"/],
    ['noise', { noise: '0..1:0.0002', runs: 10000 }, /limit/],
    ['wavenumber', { kappa: '5..1' }, /ascending/],
    ['wavenumber', { kappa: '1..5:0' }, /ascending/],
    ['wavenumber', { kappa: '1..1e15' }, /10000 values/],
    ['wavenumber', { kappa: [] }, /1 to/],
    ['wavenumber', { pictures: 11.5 }, /not among/],
    ['truncation', { truncation: '1.5' }, /whole number/],
    ['truncation', { scene: 'tree-discs' }, /three-discs/],
  ]) {
    assert.throws(() => api.planStudy(name, settings), { kind: 'input', message });
  }
});

test('every study has its figures before any result, and a plan survives JSON', () => {
  for (const { name } of api.listStudies()) {
    const plan = api.planStudy(name);
    assert.deepEqual(api.planStudy(name, JSON.parse(JSON.stringify(plan.settings))), plan);
    for (const figure of Object.values(api.reportStudy(plan, []).figures)) {
      assert.doesNotMatch(api.figureSvg(figure).replace(/base64,[^"]*/g, ''), /NaN|undefined/);
    }
  }
});

test('sampling: the caption counts the different frequencies', async () => {
  for (const directions of [20, 7]) {
    const { tables, figures } = await api.runStudy('sampling', { directions });
    const points = rowsOf(tables.points).map(({ xi_1, xi_2 }) => [xi_1, xi_2]);
    const distinct = new Set(points.map((point) => String(point.map((x) => Math.round(1e6 * x)))));
    assert.equal(points.length, directions ** 2);
    assert.match(figures.points.caption, new RegExp(` ${distinct.size} different`));
  }
});

test('basis: the 16 pictures are orthogonal, with the norms of real parts', async () => {
  const { figures } = await api.runStudy('basis', { kappaRadius: 10 });
  const pictures = figures['kr-10'].panels.map(({ matrix }) => matrix.values);
  assert.equal(pictures.length, 16);
  pictures.forEach((first, i) =>
    pictures.forEach((second, k) => {
      const product =
        first.reduce((sum, value, at) => sum + value * second[at], 0) * (2 / 160) ** 2;
      assertNear(product, i !== k ? 0 : i < 4 ? 1 : 0.5, 0.005);
    }),
  );
});

test('orthogonality: only Gram–Schmidt fails, and M coefficients are used', async () => {
  const { tables } = await api.runStudy('orthogonality', { kappaRadius: 10, truncation: [5, 20] });
  const [early, late] = rowsOf(tables.error);
  assert.ok(early.gram_schmidt < 1e-13 && late.gram_schmidt > 0.01 && late.householder < 1e-13);
  assert.equal(rowsOf(tables.coefficients).filter(({ used }) => used).length, 6 * 11);
});

test("truncation: the paper's algorithm is best at 29 and fails at 31", async () => {
  const { tables, figures } = await api.runStudy('truncation', { truncation: '28..31' });
  const [, best, , broken] = rowsOf(tables.error);
  assert.match(figures.error.caption, /best at N = 29/);
  assertNear(best.error_paper, 0.171, 0.005);
  assert.ok(broken.error_paper > 1 && broken.error_householder > 1 && broken.error_default < 0.19);
  assertNear(broken.error_stable, 0.168, 0.005);
});

test('truncation: a singular block leaves a gap, and the other curves go on', async () => {
  const settings = { kappa: 0.001, directions: 90, truncation: [1, 40], grid: 16 };
  const [, row] = rowsOf((await api.runStudy('truncation', settings)).tables.error);
  assert.ok(row.error_paper === '' && row.error_default > 0 && row.error_default <= 1);
});

test('noise: the extremes are those of the runs, and the worst is pictured', async () => {
  const settings = { kappa: 10, directions: 40, noise: '30%', runs: 13, grid: 48 };
  const { tables, figures } = await api.runStudy('noise', settings);
  const byMorozov = (table) =>
    rowsOf(table)
      .filter(({ rule }) => rule === 'morozov')
      .map(({ error }) => error);
  const errors = byMorozov(tables.runs);
  assert.equal(new Set(errors).size, 13);
  assert.deepEqual(byMorozov(tables.error), [Math.min(...errors), Math.max(...errors)]);
  const [worst] = figures.pictures.panels;
  assert.equal(worst.matrix.rows, 48);
  assert.equal(await errorOf(worst.experiment, settings), Math.max(...errors));
});

test('wavenumber: the known figures at κ = 11, and each point repeats as an experiment', async () => {
  const plan = api.planStudy('wavenumber', { kappa: 11, newton: true });
  const { tables, figures } = api.reportStudy(plan, [await api.runStudyCase(plan, 0)]);
  const [row] = rowsOf(tables.error);
  assertNear(row.gap, 0.245, 0.005);
  assertNear(row.error_morozov, 0.411, 0.01);
  assert.ok(row.error_born < 0.09 && row.error_default < 0.18 && row.error_newton < 0.1);
  for (const { y, experiments } of figures.error.panels[0].series.slice(0, 4)) {
    assertNear(await errorOf(experiments[0], plan.settings), y[0], 1e-9);
  }
});

test('comparison: both parts by each method, from the same data', async () => {
  const plan = api.planStudy('comparison', { kappa: 12, directions: 48, grid: 48 });
  const { tables, figures } = api.reportStudy(plan, [await api.runStudyCase(plan, 0)]);
  const rows = rowsOf(tables.error);
  const { panels } = figures['kappa-12'];
  assert.equal(panels.length, 2 * (rows.length + 1));
  for (const [k, { error, seconds }] of rows.entries()) {
    assert.ok(error < 0.7 && seconds > 0);
    assertNear(await errorOf(panels[k + 1].experiment, plan.settings), error, 1e-9);
  }
});

test('phase: each remedy reaches further, and each point repeats as an experiment', async () => {
  const settings = { phase: 3, grid: 64 };
  const { tables, figures } = await api.runStudy('phase', settings);
  const [bump, disc] = rowsOf(tables.error);
  assert.ok(bump.error_born > 0.8 && bump.error_deflection < 0.2 && bump.error_newton < 0.03);
  assert.ok(disc.error_born > 0.8 && disc.error_deflection < 0.6);
  assertNear(disc.error_newton, disc.error_floor, 0.05);
  for (const { series } of figures.error.panels) {
    for (const { y, experiments } of series.slice(0, 4)) {
      assertNear(await errorOf(experiments[0], settings), y[0], 1e-9);
    }
  }

  // The bump's data come from the sweep that Newton's method uses; another solver's do as well.
  const [fit] = figures.error.panels[0].series[2].experiments;
  const independent = { ...fit, solver: 'vainikko', tolerance: 1e-3 };
  assertNear(await errorOf(independent, settings), bump.error_newton, 0.002);

  for (const { series } of figures.error.panels) {
    const [{ scene, kappa }] = series[0].experiments;
    const grid = 400;
    const { re } = await api.rasterise(scene, { roi: [0.1, 0.05, 1], grid });
    const ray = re.subarray((grid * grid) / 2).subarray(0, grid);
    const path = ray.reduce((sum, q) => sum + Math.sqrt(1 + q) - 1, 0) * (2 / grid);
    assertNear(kappa * path, 3, 0.02);
  }
});

test('phase: a failed fit is marked in the figure, and is no doubt about the study', async () => {
  const { tables, figures, summary } = await api.runStudy('phase', { phase: [0.25, 11], grid: 32 });
  const [weak, strong] = rowsOf(tables.error).filter(({ family }) => family === 'disc');
  assert.deepEqual([weak.warnings_born, weak.warnings_newton], ['', '']);
  assert.ok(strong.error_newton > 0.5 && strong.warnings_newton === 'wrong-minimum');
  const { x, y } = figures.error.panels[1].series.at(-1);
  assert.deepEqual(x, [11, 11, 11]);
  assert.deepEqual(y, [strong.error_born, strong.error_deflection, strong.error_newton]);
  assert.deepEqual(summary.warningCodes, []);
});

test('a region that cuts the scene is warned of', async () => {
  const settings = { kappa: 20, truncation: 8, roi: '0,0,0.4', grid: 32 };
  const { summary } = await api.runStudy('truncation', settings);
  assert.deepEqual(summary.warningCodes, ['roi-cuts-scatterer']);
});

test('a study reports progress and can be aborted', async () => {
  const controller = new AbortController();
  const fractions = [];
  const onProgress = ({ fraction }) => fractions.push(fraction) === 2 && controller.abort();
  await assert.rejects(api.runStudy('orthogonality', { onProgress, signal: controller.signal }), {
    name: 'AbortError',
  });
  assert.deepEqual(fractions, [1 / 160, 2 / 160]);
});
