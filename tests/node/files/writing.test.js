import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as bornscope from 'bornscope';
import { writeNpz } from '../../../wasm/files/formats/npz.js';
import { assertRefused } from '../helpers.js';
import { fixture, utf8, vector, writtenFiles } from './helpers.js';

const { readContrast, readMeasurement, readTable, simulate, writeMeasurement, writeTable } =
  bornscope;

function awkwardMeasurement() {
  const values = [-0, 5e-324, 1 / 3, -1e99, 0.1 + 0.2];
  const field = (kappa) => ({
    kappa,
    rows: 7,
    columns: 3,
    re: new Float64Array(21).map((_, at) => values[at % 5]),
    im: new Float64Array(21).map((_, at) => at * kappa),
  });
  const masked = {
    ...field(Math.PI),
    measured: new Uint8Array(21).fill(1).fill(0, 0, 4),
    sourceDistance: 0.72,
  };
  for (const part of [masked.re, masked.im]) part.fill(0, 0, 4);
  return {
    fields: [{ ...field(0.1), receiverDistance: 2 }, masked],
    provenance: { scene: { name: '=1+1,@x;"Hyvönen" 🌊\n# k = 3' }, seed: 1 },
    lengthUnit: 'µm',
    roi: { center: [0.1, -1e-30], radius: 1e21 },
  };
}

for (const format of ['npz', 'mat', 'csv']) {
  test(`a measurement comes back exactly from .${format}`, async () => {
    const simulated = await simulate('three-discs', { kappa: 3, directions: 11, noise: 0.1 });
    const single = {
      fields: [
        { kappa: 1, rows: 4, columns: 1, re: Float64Array.of(1, 2, 3, 4), im: new Float64Array(4) },
      ],
    };
    const asJson = JSON.parse(JSON.stringify(simulated.provenance));
    for (const data of [
      awkwardMeasurement(),
      { fields: simulated.fields, provenance: asJson },
      single,
    ]) {
      const { summary, ...read } = await readMeasurement(await writeMeasurement(data, format));
      assert.deepEqual(read, data);
      assert.deepEqual([summary.warnings, summary.assumptions], [[], []]);
    }
  });

  test(`a reconstruction comes back from .${format} as [y, x]`, async () => {
    const { rows, columns, x, y, re, im } = await readContrast(
      fixture(`bornscope/picture.${format}`),
    );
    assert.deepEqual([rows, columns, ...x, ...y], [2, 2, 0.5, 1.5, 2.5, 3.5]);
    assert.deepEqual([...re, ...im], [0.5, 1.5, 0.5, 1.5, 2.5, 2.5, 3.5, 3.5]);
  });
}

test('the writers still give the files that NumPy, SciPy and Octave have loaded', async () => {
  for (const [name, bytes] of await writtenFiles()) {
    assert.ok(
      fixture(`bornscope/${name}`).equals(bytes),
      `${name} changed: run tests/fixtures/make.py`,
    );
  }
});

test('a newer format version is refused', async () => {
  const bytes = writeNpz({ bornscope_format_version: vector(3) });
  await assertRefused(readMeasurement(bytes), /format version 3.*Update Bornscope/);
  await assertRefused(readContrast(bytes), /format version 3/);
});

test("provenance starts no cell of a CSV file, and the file's lost end is noticed", async () => {
  const text = new TextDecoder().decode(await writeMeasurement(awkwardMeasurement(), 'csv'));
  assert.match(text.split('\n')[1], /^# [^,;"\t ]+$/);
  await assertRefused(readMeasurement(utf8(text.replace(/.*\n$/, ''))), /37 of its 38 rows/);
  await assertRefused(readMeasurement(utf8(text.slice(0, -4))), /truncated/);
});

test('what cannot be written is refused', async () => {
  const data = awkwardMeasurement();
  await assertRefused(writeMeasurement(data, 'npy'), /Did you mean "npz"/);
  Object.assign(data.fields[0], { rows: 3, columns: 7 });
  await assertRefused(writeMeasurement(data, 'npz'), /same directions/);
  await assertRefused(bornscope.writeReconstruction({}, 'npz'), /contrast/);
});

test('a contrast with a hole is refused', async () => {
  await assertRefused(readContrast(utf8('1,2\n3,nan\n')), /row 2, column 2/);
  await assertRefused(readContrast(utf8('x,y,re\n0,0,1\n0,1,1\n1,0,1\n')), /row 2, column 2/);
});

test('tables keep text as text, and come back the same', () => {
  const rows = [
    ['name', 'mark'],
    ['=cmd|x', '-1.5'],
    ['#1; "Ö",\nB', '+1+1'],
    ['@a', ''],
  ];
  const text = writeTable(rows);
  assert.match(text, /"'=cmd\|x",-1\.5\n.*"'\+1\+1"\n"'@a"/s);
  assert.deepEqual(readTable(utf8(text)), rows);
});

test('tables are read as spreadsheets save them', () => {
  const expected = [
    ['Name', 'Id'],
    ['Müller, A', '7'],
  ];
  const text = '# class list\r\nName; Id\r\n;\r\nMüller, A;7\r\n';
  for (const bytes of [
    utf8(`\ufeff${text}`),
    Buffer.from(text, 'latin1'),
    Buffer.from(`\ufeffsep=;\r\n${text}`, 'utf16le'),
  ]) {
    assert.deepEqual(readTable(bytes), expected);
  }
  assert.throws(() => readTable(utf8('a,b\n"c,d\n')), /quote in line 2/);
});
