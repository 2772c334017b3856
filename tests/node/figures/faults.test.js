import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as api from 'bornscope';
import { ROOT, execute } from '../helpers.js';

const HELPERS =
  'axisRange colourMap colourScale colourise describeMeasurement farFieldPanel figurePng figureSvg ' +
  'imagePanel layOutPanel matrixPart measurementFigure reconstructionFigure';

test('a wrong argument of a helper is an input error', async () => {
  const refusal = { name: 'BornscopeError', kind: 'input' };
  for (const name of HELPERS.split(' ')) {
    for (const values of [[], [null, null], [{}, {}], ['a', 3]]) {
      await assert.rejects(async () => api[name](...values), refusal, `${name}(${values})`);
    }
  }
  const data = await api.simulate('three-discs', { kappa: 2, directions: 8 });
  assert.throws(() => api.farFieldPanel(data.fields[0], 'phse'), /"part".*Did you mean "phase"/);
  assert.throws(() => api.describeMeasurement(data, { fields: [null] }), /what inspect returns/);
  assert.throws(() => api.ticks(0, 1, null), refusal);
});

const skip = process.platform !== 'linux' && 'only Linux enforces "ulimit -v"';

test(
  'under a memory limit, figurePng draws or rejects, and the process lives',
  { skip },
  async () => {
    const script = `
    import { figurePng, measurementFigure, simulate } from 'bornscope';
    const figure = measurementFigure(await simulate('three-discs', { kappa: 2, directions: 8 }));
    console.log(await figurePng(figure).then(() => 'drawn', (error) => error.kind + error.message));`;
    for (const gigabytes of [16, 26, 36]) {
      const limit = `ulimit -v ${1e6 * gigabytes} && exec "$@"`;
      const line = ['-c', limit, 'sh', process.execPath, '--input-type=module', '-e', script];
      const { status, stdout, stderr } = await execute('sh', line, { cwd: ROOT });
      assert.equal(status, 0, stderr);
      assert.match(stdout, /^drawn|^environment.*ulimit -v/);
    }
  },
);
