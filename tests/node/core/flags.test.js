import assert from 'node:assert/strict';
import { test } from 'node:test';
import { commandLine, readLength, readOption } from 'bornscope';

test('a command line quotes for the shell, and leaves out what needs no flag', () => {
  const options = { selfPairs: false, real: false, transpose: true, kappa: null, roi: [-1, 0, 2] };
  assert.equal(
    commandLine(['reconstruct', "bob's $x.mat", '-a.txt'], { ...options, variable: 'F{2}' }),
    "bornscope reconstruct 'bob'\\''s $x.mat' ./-a.txt --no-self-pairs --transpose --roi -1,0,2 --variable 'F{2}'",
  );
  assert.throws(() => commandLine('reconstruct'), /list of words/);
});

test('a command line spells a region, and refuses what no flag can say', () => {
  const roi = { center: [0, 1], radius: 2 };
  assert.equal(commandLine(['reconstruct'], { roi }), 'bornscope reconstruct --roi 0,1,2');
  assert.throws(() => commandLine([], { truth: { shapes: [] } }), /"truth" cannot be typed/);
  assert.throws(() => commandLine([], { 'a; b': 1 }), /no name of an option/);
});

test("text is read as the option's flag would read it", () => {
  assert.equal(readOption('variable', '1'), '1');
  assert.equal(readOption('sample', '1'), 1);
  assert.deepEqual(readOption('aperture', '60, 300'), [60, 300]);
  assert.equal(readOption('sourceDistance', '76cm'), '76cm');
  assert.throws(() => readOption('colour', 'red'), { name: 'BornscopeError' });
  assert.deepEqual(['50 cm', '-2', '1,2', '3 ft'].map(readLength), [0.5, -2, NaN, NaN]);
});
