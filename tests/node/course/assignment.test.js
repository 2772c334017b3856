import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import * as api from 'bornscope';
import { randomScene } from '../../../wasm/course/random-scene.js';
import { randomStream, rootOf } from '../../../wasm/course/secrets.js';
import { readSpec } from '../../../wasm/course/spec.js';
import { workspace } from './workspace.js';

const { folder, bornscope, read, write } = workspace();

const SECRET = 'five words that nobody guesses';
const ROWS = ['1001,Émilie du Châtelet', '1002,=1+1', '1003,../../Gauß', '1004,Emmy Noether'];

write('spec.json', '{ "kappa": [4, 8], "model": "born" }');
write('class.csv', ['id,name', ...ROWS].join('\n'));
const create = (list, output, secret = SECRET) =>
  bornscope(
    'assignment',
    'create',
    'spec.json',
    '--students',
    list,
    '--secret',
    secret,
    '-o',
    output,
  );
const grade = (key) => bornscope('assignment', 'grade', key, 'in', '-o', 'grades.csv');

assert.equal((await create('class.csv', 'week')).status, 0);
const key = JSON.parse(read('week/private/key.json'));
const [first, second, third, fourth] = key.students;
const fileOf = ({ stem }, extension) => `week/students/${stem}/${stem}.${extension}`;

test('each student gets the same data in three files, and nothing of the key', async () => {
  assert.equal(fs.readdirSync(path.join(folder, 'week/students')).length, ROWS.length);
  for (const student of key.students) {
    const files = ['npz', 'mat', 'bornscope'].map((extension) => read(fileOf(student, extension)));
    const copies = await Promise.all(files.map((bytes) => api.readMeasurement(bytes)));
    for (const { fields, provenance } of copies) {
      assert.deepEqual(fields, copies[0].fields);
      const { name, code, stem } = student;
      const assignment = { title: key.spec.title, instructions: '', student: name, code, stem };
      assert.deepEqual(provenance, { model: 'born', noise: 0.2, assignment });
    }
    const given = Buffer.concat([...files, read(`week/students/${student.stem}/README.txt`)]);
    for (const word of [SECRET, 'seed', 'shapes', ...student.noiseSeeds.flat().map(String)]) {
      assert.ok(!given.includes(word), word);
    }
  }
  assert.ok(!read('week/private/key.json').includes(SECRET));
});

test("the noise has the stated size, and no seed of simulate's gives it", async () => {
  const [field] = (await api.readMeasurement(read(fileOf(first, 'npz')))).fields;
  const norm = ({ re, im }, other) =>
    Math.hypot(
      ...re.map((v, k) => Math.hypot(v - (other?.re[k] ?? 0), im[k] - (other?.im[k] ?? 0))),
    );
  const options = { kappa: 4, directions: field.rows };
  const [exact] = (await api.simulate(first.scene, options)).fields;
  assert.ok(Math.abs(norm(field, exact) / norm(exact) - 0.2) < 1e-9);
  const seed = first.noiseSeeds[0][0];
  const [guess] = (await api.simulate(first.scene, { ...options, noise: 0.2, seed })).fields;
  assert.ok(norm(field, guess) / norm(exact) > 0.25);
});

test('the scenes differ, and the default method finds them alike', async () => {
  assert.equal(new Set(key.students.map(({ scene }) => JSON.stringify(scene))).size, ROWS.length);
  for (const student of key.students) {
    const data = await api.readMeasurement(read(fileOf(student, 'mat')));
    const { relativeError } = (await api.reconstruct(data, { truth: student.scene })).summary;
    assert.equal(relativeError, student.defaultError);
    assert.ok(Math.abs(relativeError / key.difficulty - 1) <= 0.05);
  }
});

test("a student's files do not depend on the others, and a latecomer joins the key", async () => {
  write('late.csv', 'Name;ID\nKurt Gödel;2001\nEmmy Noether;1004');
  assert.equal((await create('late.csv', 'other')).status, 0);
  assert.deepEqual(read(fileOf(fourth, 'npz', 'other')), read(fileOf(fourth, 'npz')));
  assert.match((await create('class.csv', 'other')).stderr, /1 in the key .* not on this list/);
  assert.equal(JSON.parse(read('other/private/key.json')).students.length, ROWS.length + 1);
});

test('another secret does not replace a key', async () => {
  const { status, stderr } = await create('class.csv', 'week', 'another');
  assert.deepEqual([status, JSON.parse(read('week/private/key.json'))], [2, key]);
  assert.match(stderr, /another secret or spec/);
});

test('any change of the spec but its instructions makes a new assignment', async () => {
  const root = (json) => rootOf(SECRET, readSpec(Buffer.from(json)));
  const [plain, reworded, retitled] = await Promise.all(
    ['{}', '{ "instructions": "Good luck", "noise": 0.2 }', '{ "title": "Week 2" }'].map(root),
  );
  assert.deepEqual(reworded, plain);
  assert.notDeepEqual(retitled, plain);
  assert.throws(() => readSpec(Buffer.from('{ "noize": 0.1 }')), /Did you mean "noise"/);
});

test('the most crowded scenes are physical, and lie inside the disc', async () => {
  const spec = readSpec(Buffer.from('{ "shapes": 6, "contrast": 3 }'));
  for (let k = 0; k < 200; k++) {
    const scene = randomScene(spec, await randomStream(new Uint8Array(32), k));
    for (const shape of scene.shapes) {
      const { center, radius } = await api.sceneSupport({ shapes: [shape] });
      assert.ok(Math.hypot(...center) + radius < 0.95 && radius > 0.05);
    }
  }
});

test('grading gives every student and every stray file a row', async () => {
  const data = await api.readMeasurement(read(fileOf(first, 'npz')));
  const result = await api.reconstruct(data);
  const signed = { ...result, summary: { assignment: first.code } };
  const answer = await api.writeReconstruction(signed, 'npz');
  write('in/renamed (1).npz', answer);
  write('in/1002/answer.npz', answer.subarray(0, 999));
  write('in/Gauß_77_assignsubmission_file/answer.npz', answer);
  write('in/Gauß_77_assignsubmission_file/solve.js', 'require("fs").writeFileSync("ran", "")');
  write('in/__MACOSX/._answer.npz', 'litter');
  write('in/whose.csv', '1,2\n3,4');

  const { status, stdout } = await grade('week/private/key.json');
  assert.equal(status, 0);
  const [headings, ...cells] = api.readTable(read('grades.csv'));
  const rows = cells.map((row) => Object.fromEntries(headings.map((name, k) => [name, row[k]])));
  assert.deepEqual(
    rows.map(({ status }) => status),
    ['graded', 'broken', 'graded', 'missing', 'unmatched'],
  );
  assert.equal(rows[0].error_ratio, '1');
  const middle = (Number(rows[0].relative_error) + Number(rows[2].relative_error)) / 2;
  assert.ok(Math.abs(Number(/median error +([\d.]+)%/.exec(stdout)[1]) - 100 * middle) < 0.6);
  assert.match(rows[1].notes, /answer\.npz: .*truncated/);
  assert.match(rows[2].notes, /made from the data of Émilie du Châtelet/);
  assert.ok(Number(rows[2].error_ratio) > 1.5);
  assert.match(String(read('grades.csv')), /\n1002,"'=1\+1",/);
  assert.ok(!fs.existsSync(path.join(folder, 'ran')));
  assert.deepEqual(
    fs.readdirSync(path.join(folder, 'grades-feedback')).sort(),
    [first, third].map(({ stem }) => `${stem}.png`).sort(),
  );
});

test("grades are replaced by their own key's, and by no other's", async () => {
  fs.rmSync(path.join(folder, 'in'), { recursive: true });
  write(`in/${second.stem}.npz`, read(fileOf(second, 'npz')));
  assert.equal((await grade('week')).status, 0);
  const grades = String(read('grades.csv'));
  assert.match(grades, /broken.*a far field, not a contrast/);
  assert.deepEqual(fs.readdirSync(path.join(folder, 'grades-feedback')), []);

  write('foreign.json', JSON.stringify({ ...key, students: [{ ...first, code: 'zzzzzzzz' }] }));
  assert.match((await grade('foreign.json')).stderr, /grades of another assignment/);
  assert.match((await grade('spec.json')).stderr, /not the key/);
  assert.equal(String(read('grades.csv')), grades);
});
