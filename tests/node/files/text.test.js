// One far field, as people and programs type and save text.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readMeasurement } from 'bornscope';
import { assertRefused } from '../helpers.js';
import { KAPPA, assertGaussian, circle, gaussian, utf8 } from './helpers.js';

const read = (text, options = { kappa: KAPPA }) =>
  readMeasurement(typeof text === 'string' ? utf8(text) : text, options);
const assertReads = async (text, options) => assertGaussian((await read(text, options)).fields[0]);

const signed = (value) => (value < 0 ? `${value}` : `+${value}`);
const matlab = ([re, im]) => `${re}${signed(im)}i`;
const cells = (spell = matlab) =>
  circle(10).map((x) => circle(10).map((d) => spell(gaussian(x, d))));
const join = (rows, delimiter = ',') => rows.map((row) => `${row.join(delimiter)}\n`).join('');
const inDegrees = (angle) => Math.round((180 * angle) / Math.PI);
const table = (angle = inDegrees, rows = circle(10), columns = rows) =>
  rows.flatMap((x) => columns.map((d) => [angle(x), angle(d), ...gaussian(x, d)]));
const HEADINGS = ['observation', 'incidence', 're', 'im'];

const SPELLINGS = {
  MATLAB: matlab,
  NumPy: ([re, im]) => ` (${re.toExponential()}${signed(im)}j)`,
  'old NumPy': ([re, im]) => `(${re}+${im}j)`,
  Julia: ([re, im]) => `${re} ${im < 0 ? '-' : '+'} ${Math.abs(im)}im`,
  Mathematica: ([re, im]) => `"${re} ${im < 0 ? '-' : '+'} ${Math.abs(im)}*I"`,
  Fortran: (parts) =>
    `( ${parts.map((part) => part.toExponential().replace('e', 'D')).join(' , ')} )`,
  typeset: (parts) => matlab(parts).replaceAll('-', '−'),
};

for (const [name, spell] of Object.entries(SPELLINGS)) {
  test(`cells as ${name} spells them, with any delimiter`, async () => {
    for (const delimiter of [',', ', ', ';', '\t', ' ', '   '])
      await assertReads(join(cells(spell), delimiter));
  });
}

const utf16 = (text) => Buffer.from(text, 'utf16le');
const commas = (delimiter) => (text) => text.replaceAll(',', delimiter).replaceAll('.', ',');
const SAVINGS = {
  'semicolons and decimal commas': commas(';'),
  'tabs and decimal commas': commas('\t'),
  'spaces and decimal commas': commas(' '),
  'quoted decimal commas': (text) =>
    text.replace(/[^,\n]+/g, (cell) => `"${cell.replaceAll('.', ',')}"`),
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => utf16(`\ufeff${text}`),
  'UTF-16, big-endian and unmarked': (text) => utf16(text).swap16(),
  'a legacy code page': (text) => Buffer.from(`Meßreihe in °\n${text}`, 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'blank rows': (text) => `\n${text.replaceAll('\n', '\n\n,,,\n')}`,
  comments: (text) => `% 1,2,3,4\n${text.replaceAll('\n', ' # checked\n# 5,6,7,8\n')}`,
  'a title and a footer': (text) => `Run 7 of 2024,,,\n10 10\n${text}Exported on 1 May\n`,
  margins: (text) => text.replace(/.+/g, ',$&,,'),
  'brackets round the rows': (text) =>
    text.replace(/.+/g, (row) => (/\d/.test(row) ? `[${row}],` : row)),
  'upper case': (text) => text.toUpperCase(),
};

for (const [name, save] of Object.entries(SAVINGS)) {
  test(`${name} make no difference`, async () => {
    for (const rows of [cells(), table(), [HEADINGS, ...table()]])
      await assertReads(save(join(rows)));
  });
}

test('a long table in any order of rows and columns, with rounded or shifted angles', async () => {
  await assertReads(join(table().reverse()));
  await assertReads(join(table((angle) => angle.toFixed(3))));
  await assertReads(
    join(table((angle) => inDegrees(angle > Math.PI ? angle - 2 * Math.PI : angle))),
  );
  await assertReads(join(table(inDegrees, [...circle(10), 2 * Math.PI])));
  await assertReads(join(table().map(([x, d, ...value]) => [x, d, matlab(value)])));
  await assertReads(
    join([['row', 'col', 're', 'im'], ...table((angle) => inDegrees(angle) / 36 + 1)]),
  );
  const headings = ['', 'Im(u)', 'theta_inc [deg]', 'note', 'Re(u)', 'theta_obs [deg]', 'k'];
  await assertReads(
    join([headings, ...table().map(([x, d, re, im], i) => [i, im, d, 'fine', re, x, KAPPA])]),
    {},
  );
  await assertReads(
    join([['theta', 'phi', 're', 'im', 'freq'], ...table().map((row) => [...row, 50])]),
  );
  await assertReads(`Real data, second run\n${join(table(), ' ')}`);
  const { fields } = await read(join(table(inDegrees, circle(12), circle(5))));
  assertGaussian(fields[0], { rows: 12, columns: 5 });
});

test('numbers or angles along the edges of a matrix', async () => {
  const edged = (label) =>
    join([
      ['', ...circle(10).map(label)],
      ...cells().map((row, i) => [label(circle(10)[i], i), ...row]),
    ]);
  await assertReads(edged((_, i) => i));
  await assertReads(`obs/inc${edged(inDegrees)}`);
  const reversed = cells()
    .map((row, i) => [36 * i, ...row])
    .reverse();
  await assertReads(join([['', ...circle(10).map(inDegrees)], ...reversed]));
});

test('a comment can state the wave number, but only plainly', async () => {
  for (const line of ['# kappa = 2.5, n = 10', 'Wave number:;2,5', '% k=2.5']) {
    await assertReads(`${line}\n${join(cells(), ';')}`, {});
  }
  for (const line of ['# kappa = 2*pi', '# k = 2.5 pi', '# R*kappa = 2.5', '# k = 1\n# k = 2']) {
    await assertRefused(read(`${line}\n${join(cells())}`, {}), /option for this is "kappa"/);
  }
});

test('faults are reported with their place', async () => {
  const changed = (rows, row, column, cell) => join(rows.with(row, rows[row].with(column, cell)));
  for (const [text, message] of [
    [`# title\n${changed(cells(), 2, 3, '')}`, /empty or NaN in row 3, column 4 \(line 4\)/],
    [changed(cells(), 0, 0, '#N/A'), /row 1, column 1/],
    [changed(cells(), 9, 9, ''), /row 10, column 10/],
    [changed(cells(), 2, 3, '1+2x'), /Row 3 \(line 3\), column 4 holds "1\+2x"/],
    [changed(cells(), 2, 3, '"1,234"'), /decimal mark.*"1,234" in line 3/],
    [changed(table(), 2, 3, '(0.5)'), /column 4 holds "\(0.5\)"/],
    [join(table().map((row) => row.slice(0, 3))), /too narrow for a long table/],
    [join(cells().slice(1)), /9 x 10, not square/],
    [`1.0e+03 *\n${join(cells())}`, /common factor/],
    [join(table().toSpliced(12, 1)), /observation 36° and incidence 72°.*row 2, column 3/],
    [changed(table(), 5, 3, 'nan'), /line 6, column 4/],
    [join([...table(), [0, 36, 1, 1]]), /same angles, in line 2 and line 101/],
    [join([['a', 'b', 'abs', 'error'], ...table()]), /modulus and phase/],
    [join(table().map((row) => [KAPPA, ...row])), /which column holds what/],
    [join(table((angle) => inDegrees(angle) / 36)), /as degrees or as indices/],
    ['Dear colleague,\nthe data follow on 1 May.', /no table of numbers/],
  ]) {
    await assertRefused(read(text), message);
  }
});

test('a long table may leave entries out, if that is allowed', async () => {
  const { fields } = await read(join(table().slice(0, 60)), { kappa: KAPPA, allowMissing: true });
  assertGaussian(fields[0]);
  assert.equal(fields[0].measured.indexOf(0), 60);
});
