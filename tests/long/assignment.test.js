import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as api from 'bornscope';
import { workspace } from '../node/course/workspace.js';

const { bornscope, read, write } = workspace();

const SECRET = 'five words that nobody guesses';
const fileOf = ({ stem }) => `course/week/students/${stem}/${stem}.npz`;

test('in the example, the untouched automatic method scores 1 and knowledge pays', async () => {
  await bornscope('assignment', 'example', 'course');
  const make = ['--students', 'course/students.csv', '--secret', SECRET, '-o', 'course/week'];
  assert.equal((await bornscope('assignment', 'create', 'course/spec.json', ...make)).status, 0);
  const { students, spec } = JSON.parse(read('course/week/private/key.json'));
  const tunings = [{}, { method: 'auto' }, { method: 'auto', penalty: 'tv' }];
  for (const [k, student] of students.entries()) {
    const data = await api.readMeasurement(read(fileOf(student)));
    const answer = await api.writeReconstruction(await api.reconstruct(data, tunings[k]), 'npz');
    write(`course/submissions/${student.id}.npz`, answer);
  }
  await bornscope('assignment', 'grade', 'course/week', 'course/submissions', '-o', 'example.csv');
  const [headings, ...rows] = api.readTable(read('example.csv'));
  const [born, untouched, informed] = rows.map((row) => +row[headings.indexOf('error_ratio')]);
  assert.ok(born > 1.5 && untouched === 1 && informed < 0.7, `${[born, untouched, informed]}`);

  write('course/spec.json', JSON.stringify({ ...spec, baseline: 'triangular' }));
  const { stderr } = await bornscope('assignment', 'create', 'course/spec.json', ...make);
  assert.match(stderr, /another secret or spec/);
});
