// What each step of the lessons says in words, as checks. `before` and `after` are the experiments
// on either side of the try; `number(name, changes)` is what the lesson's braces would show.
import assert from 'node:assert/strict';
import * as api from 'bornscope';
import { assertAtMost, assertNear } from '../helpers.js';

const assertBetween = (value, least, most) =>
  assertNear(value, (least + most) / 2, (most - least) / 2);
const ratio = async (name, a, b) => (await a.number(name)) / (await b.number(name));
const moduli = ({ re, im }) => re.map((value, k) => Math.hypot(value, im[k]));
const largest = (values) => values.reduce((a, b) => Math.max(a, b));
const fieldOf = async (experiment) => (await experiment.data()).fields[0];
const pictureOf = async (experiment) => (await experiment.result()).contrast;
const warningsOf = async (experiment) => (await experiment.result()).summary.warningCodes;
const systemOf = ({ state }) => ({ kappaRadius: state.kappa });

function valueAt({ x, y, columns, re, im }, px, py) {
  const nearest = (axis, p) => Math.round((p - axis[0]) / (axis[1] - axis[0]));
  const at = nearest(y, py) * columns + nearest(x, px);
  return { re: re[at], im: im[at], modulus: Math.hypot(re[at], im[at]) };
}

const wavesOf = ({ state: { scene, kappa } }, model = 'full') =>
  api.waveField(scene, { kappa, model, direction: 0, grid: 128 });

/** The delay of the ray along the x axis, in periods. */
async function periodsBehind({ state: { scene, kappa } }) {
  const truth = await api.rasterise(scene, { grid: 512 });
  const path = truth.x.reduce((sum, x) => sum + Math.sqrt(1 + valueAt(truth, x, 0).re) - 1, 0);
  return (kappa * path * (truth.x[1] - truth.x[0])) / (2 * Math.PI);
}

/** The largest |ξ| that is sampled, over κ. */
async function reach(experiment) {
  const { x, y } = await api.fourierSamples(await experiment.data());
  return largest(moduli({ re: x, im: y })) / experiment.state.kappa;
}

/** The orders [m, n] of the coefficients above a share of the largest. */
async function brightOrders(experiment, share) {
  const a = await api.coefficients(await experiment.data());
  const sizes = moduli(a);
  const level = share * largest(sizes);
  const ordersAt = (at) => [Math.floor(at / a.columns), at % a.columns].map((k) => k - a.maxOrder);
  return [...sizes.keys()].filter((at) => sizes[at] > level).map(ordersAt);
}

/** The periods of the chart's groups whose gaps are clearly lower than their bars. */
async function resolvedPeriods(experiment) {
  const picture = await pictureOf(experiment);
  const corners = experiment.state.scene.shapes.map(({ points }) => points[0]);
  const groups = [0, 3, 6, 9, 12].map((k) => {
    const [[left, bottom], [next]] = corners.slice(k);
    const at = (periods) => valueAt(picture, left + periods * (next - left), bottom + 0.25).re;
    const dip = Math.min(at(0.25), at(1.25), at(2.25)) - Math.max(at(0.75), at(1.75));
    return { period: Number((next - left).toFixed(2)), isResolved: dip > 0.04 };
  });
  assert.deepEqual(
    groups.map(({ period }) => period),
    [0.24, 0.16, 0.12, 0.09, 0.06],
  );
  return groups.filter(({ isResolved }) => isResolved).map(({ period }) => period);
}

export const CLAIMS = {
  async 'A wave meets a contrast'({ after }) {
    const { total, incident } = await wavesOf(after);
    const xs = Array.from({ length: 100 }, (_, k) => -0.6 + 0.012 * k);
    const crossings = (wave) =>
      xs.map((x) => valueAt(wave, x, 0).re > 0).filter((sign, k, all) => k && sign !== all[k - 1])
        .length;
    assert.ok(crossings(total) > crossings(incident));
  },
  async 'The far field'({ before, after }) {
    const [speck, disc] = await Promise.all(
      [before, after].map(async (each) => moduli((await wavesOf(each)).farField)),
    );
    assert.ok(Math.min(...speck) > 0.85 * largest(speck));
    assert.ok(disc[0] === largest(disc) && disc[0] > 10 * disc[disc.length >> 1]);
  },
  async 'All the data in one matrix'({ after }) {
    const { re, columns } = await fieldOf(after);
    for (let k = 1; k < 50; k++) assertNear(re[(k + 7) * columns + k], re[7 * columns], 1e-9);
  },
  async 'Where is the object?'({ before, after }) {
    const [here, there] = [await fieldOf(before), await fieldOf(after)];
    const moved = moduli(there);
    assertAtMost(largest(moduli(here).map((value, k) => Math.abs(value - moved[k]))), 1e-9);
    assert.notDeepEqual(here.re, there.re);
  },
  async "Born's approximation"({ before, after }) {
    const [full, born] = [(await wavesOf(after)).total, (await wavesOf(after, 'born')).total];
    const focus = (wave) => valueAt(wave, 0.6, 0).modulus;
    assert.ok(focus(full) > 2.5 && focus(full) > 0.9 * largest(moduli(full)));
    const aside = (wave) => valueAt(wave, 0.6, 0.2).modulus;
    assert.ok(aside(full) < 0.4 * focus(full) && aside(born) > 0.7 * focus(born));
    assert.ok(focus(born) > 1.5 * focus(full) && (await ratio('gap', after, before)) > 5);
  },

  async 'Which frequencies are measured?'({ before, after }) {
    for (const each of [before, after]) assertNear(await reach(each), 2, 1e-12);
    assertNear(await ratio('error', after, before), 1, 0.02);
  },
  async 'The resolution limit'({ before, after }) {
    assert.deepEqual(await resolvedPeriods(before), [0.24]);
    assert.deepEqual(await resolvedPeriods(after), [0.24, 0.16, 0.12]);
    assert.deepEqual(await resolvedPeriods(after.with({ noise: 0 })), [0.24, 0.16, 0.12, 0.09]);
  },
  async 'The price of an edge'({ before, after }) {
    assertNear(await ratio('error', after, before), 0.5, 0.05);
    const peak = async (each) => largest((await pictureOf(each)).re);
    assertNear(await peak(before), 1.16, 0.02);
    assertNear(await peak(after), 1.1, 0.01);
    assertNear(await peak(after.with({ kappa: 80 })), 1.09, 0.01);
  },
  async 'A smooth contrast'({ before, after }) {
    assertAtMost(await ratio('error', after, before), 0.02);
  },
  async 'Listening from one side'({ before, after }) {
    assertNear(await reach(after), 1, 0.02);
    assert.ok((await ratio('error', after, before)) > 1.2);
  },

  async 'A Fourier basis for both angles'({ before, after }) {
    const width = async (each) => largest((await brightOrders(each, 0.01)).flat());
    assertNear((await width(after)) / (await width(before)), 0.5, 0.12);
  },
  async 'One diagonal for each symmetry'({ before, after }) {
    const lit = async (each) => new Set((await brightOrders(each, 1e-3)).map(([m, n]) => m - n));
    assert.deepEqual([await lit(before), await lit(after)], [new Set([0]), new Set([3, -3])]);
  },
  async 'A basis for the radius'({ after }) {
    const { values, columns } = await api.triangularBlock(systemOf(after), 0);
    const third = values.slice(2 * columns, 3 * columns);
    assert.deepEqual(
      [...third.keys()].filter((k) => third[k] !== 0),
      [0, 1, 2],
    );
  },
  async 'The outer diagonals'({ after }) {
    const rows = async (j) => (await api.triangularBlock(systemOf(after), j)).rows;
    assert.deepEqual([await rows(0), await rows(after.state.frequency)], [21, 11]);
    const { radii, values } = await api.radialBasis(systemOf(after), after.state.frequency);
    assertAtMost(Math.abs(values.values[radii.findIndex((r) => r > 0.2) * values.columns]), 0.01);
  },
  async 'A smaller region'({ before, after }) {
    assertNear(await ratio('unknowns', before, after), 16, 1.5);
    assertBetween(await ratio('error', after, before), 0.9, 0.99);
  },

  async 'More unknowns'({ before, after }) {
    const truth = await api.rasterise(after.state.scene);
    const errorIn = ({ x, y, re, columns }, from, to) => {
      const isIn = (_, at) =>
        Math.abs(Math.hypot(x[at % columns], y[Math.floor(at / columns)]) - (from + to) / 2) <
        (to - from) / 2;
      const norm = (values) => Math.hypot(...values.filter(isIn));
      return norm(re.map((value, at) => value - truth.re[at])) / norm(truth.re);
    };
    const [few, many] = [await pictureOf(before), await pictureOf(after)];
    const gain = (...ring) => errorIn(few, ...ring) - errorIn(many, ...ring);
    assert.ok(gain(0.6, 0.9) > 0.3 && gain(0, 0.3) < 0.1);
  },
  async 'Still more unknowns'({ before, after }) {
    assert.ok((await before.number('error')) < 0.2 && (await after.number('error')) > 2);
  },
  async 'A little noise'({ before, after }) {
    assert.ok((await ratio('error', after, before)) > 200);
    assertBetween(await after.number('error', { truncation: 15 }), 0.3, 0.5);
  },
  async 'Cutting the singular values'({ before, after }) {
    const best = await after.number('error');
    assert.ok((await before.number('error')) > 2 * best);
    assert.ok((await after.number('error', { cutoff: 0.5 })) > 2 * best);
    assertNear(await after.number('cutoff', { cutoff: 'knee' }), 0.1, 0.01);
  },
  async "Morozov's principle"({ before, after }) {
    assertAtMost(await ratio('kept', after, before), 0.7);
    assertAtMost(await after.number('error'), 0.35);
    assertNear(await after.number('noise'), 0.8, 0.01);
  },

  async 'Shorter waves, sharper picture?'({ before, after }) {
    for (const name of ['gap', 'error']) assert.ok((await ratio(name, after, before)) > 2);
  },
  async 'Half a period behind'({ before, after }) {
    assertAtMost(await before.number('error'), 0.01);
    const picture = await pictureOf(after);
    assert.ok(valueAt(picture, 0, 0).re < 0 && valueAt(picture, 0.45, 0).re > 0.05);
    assertNear(await periodsBehind(after), 0.5, 0.1);
  },
  async 'The deflection correction'({ before, after }) {
    assertNear(await periodsBehind(after), 1, 0.02);
    assertAtMost(await ratio('error', after, before), 1 / 8);
    const [{ value }] = after.state.scene.shapes;
    assertBetween(valueAt(await pictureOf(after), 0, 0).re / value, 0.8, 1);
  },
  async 'A sharp edge'({ before, after }) {
    assertNear(await periodsBehind(after), 0.8, 0.02);
    assert.ok((await ratio('error', after, before)) > 4);
    const picture = await pictureOf(after);
    assertAtMost(largest(picture.re), 0.5);
    const outside = [0.65, 0.7, 0.75].map((x) => valueAt(picture, x, 0).re);
    assert.ok(largest(outside) > 0.1);
    assert.deepEqual([await warningsOf(before), await warningsOf(after)], [[], ['rays-bend']]);
  },
  async "Newton's method"({ after }) {
    assertAtMost(await after.number('error'), 0.25);
    assertAtMost(await after.number('misfit'), 0.02);
    assert.deepEqual(await warningsOf(after), []);
  },
  async 'A denser object'({ before, after }) {
    const [{ radius, value }, hole] = after.state.scene.shapes;
    assert.equal(value, 2 * api.presets.austria.shapes[0].value);
    const chord = 2 * Math.sqrt(radius ** 2 - hole.radius ** 2);
    assertNear((after.state.kappa * (Math.sqrt(1 + value) - 1) * chord) / (2 * Math.PI), 1, 0.1);
    for (const each of [before, after]) assert.ok((await each.number('error')) > 0.7);
    assert.ok((await after.number('misfit')) > 0.1);
    assert.deepEqual(await warningsOf(after), ['wrong-minimum']);
  },
  async 'Several wave numbers'({ after }) {
    // Born data leave only the blur, since the direct method inverts them exactly.
    const blur = await after.number('error', { model: 'born', method: 'triangular' });
    assertAtMost(await after.number('error'), blur + 0.03);
    assert.deepEqual(await warningsOf(after), []);
  },

  async 'A splendid result'({ before, after }) {
    assertAtMost(await before.number('error'), 0.005);
    assertBetween(await after.number('error'), 0.2, 0.9);
  },
  async 'Tuning on perfect data'({ before, after }) {
    assert.ok((await before.number('error', { cutoff: 1e-10 })) < (await before.number('error')));
    assert.ok((await after.number('error')) > 10);
    assertAtMost(await after.number('error', { cutoff: 0.1 }), 0.2);
  },
  async 'A rule that needs no truth'({ before, after }) {
    assertAtMost(await before.number('error'), 0.05);
    assert.ok(
      (await after.number('error')) > 5 * (await after.number('error', { cutoff: 'knee' })),
    );
  },
  async 'A race of three methods'({ before, after }) {
    const lead = async (each) =>
      Math.min(
        await each.number('error', { method: 'prolate' }),
        await each.number('error', { method: 'nufft' }),
      ) - (await each.number('error'));
    assert.ok((await lead(before)) > 0.005);
    assertAtMost(Math.abs(await lead(after)), (await lead(before)) / 3);
  },
  async 'Unequal knowledge'({ before, after }) {
    const errors = (each) =>
      Promise.all([{}, { method: 'nufft' }].map((to) => each.number('error', to)));
    const [plain, informed] = [await errors(before), await errors(after)];
    assert.ok(plain[0] - informed[0] > 3 * Math.abs(plain[0] - plain[1]));
    assertAtMost(informed[1], informed[0] + 0.01);
  },
};
