import assert from 'node:assert/strict';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { layoutFaults } from '../../scripts/layout.js';
import { ROOT, execute, scratchFolder } from './helpers.js';

/** A repository of these files, beside a few for them to use. */
function repository(t, files) {
  const root = scratchFolder(t);
  const all = {
    'package.json':
      '{ "type": "module", "imports": { "#pen": { "node": "./wasm/figures/a.js" } } }',
    'src/numerics/low.h': '',
    'src/inverse/high.h': '',
    ...files,
  };
  for (const [file, text] of Object.entries(all)) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), text);
  }
  return root;
}

test('what goes against the layout is found, however it is written', (t) => {
  for (const [file, text, target] of [
    ['src/model/a.h', '#include "inverse/high.h"', 'src/inverse/high.h'],
    ['src/model/a.cpp', '#include <inverse/high.h>', 'src/inverse/high.h'],
    ['src/model/a.h', '#include "../inverse/high.h"', 'src/inverse/high.h'],
    ['wasm/core/a.js', "import {\n  b,\n} from '../files/b.js';", 'wasm/files/b.js'],
    ['wasm/core/a.js', "export * from '../index.js';", 'wasm/index.js'],
    ['wasm/core/a.js', "import '../unlisted/b.js';", 'wasm/unlisted/b.js'],
    ['wasm/core/a.js', "import { pen } from '#pen';", 'wasm/figures/a.js'],
    ['wasm/core/a.js', "/** @import { B } from '../compute/b.js' */", 'wasm/compute/b.js'],
    ['wasm/core/a.js', "/** @type {import('../cli/b.js').B} */", 'wasm/cli/b.js'],
    ['wasm/compute/a.js', "import { b } from 'bornscope';", 'bornscope'],
    ['wasm/files/formats/a.js', "await import('../b.js');", 'wasm/files/b.js'],
    ['web/widgets/a.js', "import { b } from '../shell/b.js';", 'web/shell/b.js'],
    ['web/main.js', "import { b } from '../wasm/index.js';", 'wasm/index.js'],
    ['exercises/a.mjs', "import { b } from '../wasm/core/b.js';", 'wasm/core/b.js'],
  ]) {
    const faults = layoutFaults(repository(t, { [file]: text }), [file]);
    assert.deepEqual(faults, [`${file} may not use ${target}`]);
  }
});

test('what follows the layout passes', (t) => {
  const files = {
    'src/model/a.h': '#include <vector>\n#include "numerics/low.h"',
    'wasm/bindings/a.cpp': '#include "inverse/high.h"',
    'wasm/files/a.js': "import './formats/b.js';\nimport '../core/b.js';\nimport 'fflate';",
    'web/shell/a.js': "import 'bornscope';\nimport '../widgets/b.js';",
    'tests/a.js': "import '../wasm/core/b.js';",
  };
  assert.deepEqual(layoutFaults(repository(t, files), Object.keys(files)), []);
});

test('a fault fails the check', async (t) => {
  const cwd = repository(t, { 'src/model/a.h': '#include "inverse/high.h"' });
  cpSync(path.join(ROOT, 'scripts'), path.join(cwd, 'scripts'), { recursive: true });
  await execute('git', ['init'], { cwd });
  const code = "await (await import('./scripts/check.js')).check([]);";
  const { status, stderr } = await execute(process.execPath, ['--input-type=module', '-e', code], {
    cwd,
  });
  assert.equal(status, 1);
  assert.match(stderr, /src\/model\/a\.h may not use src\/inverse\/high\.h/);
});
