import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readClassList } from '../../../wasm/course/class-list.js';
import { fileStem } from '../../../wasm/course/names.js';
import { ownerFinder } from '../../../wasm/course/owners.js';

const read = (text, encoding) => readClassList(Buffer.from(text, encoding));
const people = (text, encoding) => read(text, encoding).students.map(({ id, name }) => [id, name]);

const CLASS = [
  ['4711', 'Emmy Noether'],
  ['4712', 'Kurt Gödel'],
  ['4713', 'Sofia Kovalevskaya'],
];
const lines = (row) =>
  CLASS.map(([id, name], k) => row(id, ...name.split(' '), k + 1)).join('\r\n');

const DIALECTS = {
  'plain headings': `id,name\n${lines((id, first, last) => `${id},${first} ${last}`)}`,
  'German, with a mark and a title': `\ufeffInverse Probleme, WS 26;;\n\nName;Vorname;Matr.-Nr.\n${lines((id, first, last) => `${last};${first};${id}`)}`,
  'a title that looks like a heading': `Students\nStudent ID,Name\n${lines((id, first, last) => `${id},${first} ${last}`)}\nTotal: 3,`,
  Moodle: `First name,Last name,ID number,Email address,Groups\n${lines((id, first, last) => `${first},${last},${id},${last}@example.edu,A`)}`,
  Canvas: `Student,ID,SIS User ID,Section\nPoints Possible,,,\n${lines((id, first, last, k) => `${first} ${last},9${k},${id},A`)}`,
  'no headings': lines((id, first, last) => `${first}\t${last}\t${id}`),
  'a title and no headings': `Students\n${lines((id, first, last) => `${id},${first} ${last}`)}`,
  'numbered rows under "#"': `#,id,name\n${lines((id, first, last, k) => `${k},${id},${first} ${last}`)}`,
  'unknown headings': `Indeks;Imię;Nazwisko\n${lines((id, first, last) => `${id};${first};${last}`)}`,
};

for (const [dialect, text] of Object.entries(DIALECTS)) {
  test(`a class list is read: ${dialect}`, () => assert.deepEqual(people(text), CLASS));
}

test('a class list may be in UTF-16 or a Windows code page', () => {
  assert.deepEqual(people(`\ufeff${DIALECTS.Moodle}`, 'utf16le'), CLASS);
  assert.deepEqual(people(DIALECTS.Moodle, 'latin1'), CLASS);
});

test('one column of names, ids or e-mails is a class list', () => {
  const identities = (text) => read(text).students.map(({ identity }) => identity);
  assert.deepEqual(identities('Emmy Noether\nKurt Gödel'), ['emmy noether', 'kurt gödel']);
  assert.deepEqual(identities('Name\n"Noether, Emmy"\n"Gödel, Kurt"'), [
    'emmy noether',
    'kurt gödel',
  ]);
  assert.deepEqual(identities('Name\nNoether, Emmy'), ['noether emmy']);
  assert.deepEqual(identities('Emmy Noether\n-----'), ['emmy noether']);
  assert.deepEqual(identities('1\n2\n3'), ['1', '2', '3']);
  assert.deepEqual(identities('A@example.edu\nb@example.edu'), ['a@example.edu', 'b@example.edu']);
});

test("a student's identity survives another trip through a spreadsheet", () => {
  const identity = (text) => read(text).students[0].identity;
  assert.equal(identity('id,name\n004711,Emmy Noether'), identity('id,name\n4711.0,E. Noether'));
  assert.equal(identity('name\nKurt Go\u0308del'), identity('name\n"GÖDEL,\u00a0 Kurt"'));
  assert.throws(() => read('id,name\n1.23457E+11,Emmy Noether'), /rounded the id/);
});

test('a repeated row counts once, namesakes count twice, and a shared id is refused', () => {
  const repeated = read('id,name\n7,Johann Bernoulli\n7,Johann Bernoulli');
  assert.deepEqual([repeated.students.length, repeated.warnings[0].code], [1, 'repeated-student']);
  const namesakes = read('name\nJohann Bernoulli\nJohann Bernoulli');
  assert.equal(new Set(namesakes.students.map(({ identity }) => identity)).size, 2);
  assert.equal(namesakes.warnings[0].code, 'namesakes');
  assert.throws(() => read('id,name\n7,Emmy Noether\n7,Kurt Gödel'), /share the id "7"/);
  assert.throws(() => read('id,name\n'), /no students/);
});

test('any name gives a harmless file name', () => {
  const stem = (name) => fileStem({ name, id: '' }, 'code');
  assert.equal(stem('Émilie du Châtelet'), 'emilie-du-chatelet-code');
  assert.equal(stem('../../a\\b: =CON()'), 'a-b-con-code');
  assert.equal(stem('関 孝和'), 'student-code');
  assert.ok(stem('long '.repeat(99)).length < 50);
});

test("a file's owner is found in the paths that platforms make", () => {
  const students = [
    ['4711', 'Emmy Noether', 'bbbbbbbb', ['enoether']],
    ['12', 'Kurt Gödel', 'cccccccc'],
    ['s1', 'Johann Bernoulli', 'dddddddd'],
    ['s11', 'Johann Bernoulli', 'ffffffff'],
    ['s2', 'Johann Bernoulli III', 'gggggggg'],
    ['s3', '関 孝和', 'hhhhhhhh'],
  ].map(([id, name, code, aliases = []]) => ({ id, name, code, aliases, email: '' }));
  const find = ownerFinder(students);
  const owners = (path, code) => `${find(path.split('/'), code).map(({ id }) => id)}`;
  assert.equal(owners('Emmy Noether_12_assignsubmission_file/result'), '4711');
  assert.equal(owners('noetheremmy_LATE_991_5_result-1'), '4711');
  assert.equal(owners('Week 12_enoether_attempt_2026-12-01-12-00-00_result'), '4711');
  assert.equal(owners('group A/Goedel_Kurt/final (2)'), '12');
  assert.equal(owners('0012'), '12');
  assert.equal(owners('s11-answer'), 's11');
  assert.equal(owners('Johann Bernoulli III/result'), 's2');
  assert.equal(owners('関孝和'), 's3');
  assert.equal(owners('Johann Bernoulli/result'), 's1,s11');
  assert.equal(owners('Johann Bernoulli/result', 'ffffffff'), 's11');
  assert.equal(owners('Kurt Gödel/emmy-noether-bbbbbbbb-submission'), '12');
  assert.equal(owners('attempt-12'), '');
});

test('no student is lost or invented in silence', () => {
  const plain = DIALECTS['plain headings'];
  const codes = (text, encoding) => read(text, encoding).warnings.map(({ code }) => code);
  assert.throws(() => read('id,name\n1,"Emmy" Noether\n2,Kurt\n3,"K, Sofia"'), /quote in line 2/);
  const marked = lines((id, first, last) => `#${id},${first} ${last}`);
  assert.deepEqual(people(`id,name\n${marked}`), CLASS);
  assert.deepEqual(people('id,login,name\n#7,#en,Emmy\n,#kg,Kurt'), [
    ['7', 'Emmy'],
    ['kg', 'Kurt'],
  ]);
  for (const row of ['Exported on 2026-10-01 by admin', '#4714,David Hilbert']) {
    assert.deepEqual(people(`${plain}\r\n\r\n${row}`), CLASS);
    assert.ok(read(`${plain}\r\n${row}`).warnings[0].message.includes(row));
  }
  assert.equal(people(`${plain}\r\n4714\r\n,John von Neumann`).length, 5);
  assert.equal(people('name\nJohn von Neumann\nEmmy Noether\nPrinted on 1 May').length, 2);
  assert.deepEqual(codes(plain), []);
  assert.deepEqual(codes('id;name\n1;\xc8\xe2\xe0\xed', 'latin1'), ['encoding-guessed']);
});

test('an unusual student stays, and one who is struck out stays out', () => {
  assert.equal(people('name\nAnn Lee\nBo Li\nJohn Smith 3rd').length, 3);
  assert.equal(people('group,id,name\nLab A Monday,1,\nB,2,Bo\nC,3,Cy').length, 3);
  assert.equal(people('id,name,note\n1,Ann,\n#2,Bob,# dropped\n3,Cy,').length, 2);
});
