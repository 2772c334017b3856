// Runs the manual: each page's examples in order, in one empty folder.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { COMMAND, ROOT, execute, scratchFolder } from '../node/helpers.js';
import { BLOCK, PAGES } from '../node/manual.js';

/** Where both `import 'bornscope'` and the command are found. */
function installIn(folder) {
  const bin = path.join(folder, 'node_modules/.bin');
  mkdirSync(bin, { recursive: true });
  symlinkSync(ROOT, path.join(folder, 'node_modules/bornscope'));
  symlinkSync(COMMAND, path.join(bin, 'bornscope'));
  return { cwd: folder, env: { PATH: `${bin}${path.delimiter}${process.env.PATH}` } };
}

const RUNNERS = {
  sh: (code) => /^(npx )?bornscope /m.test(code) && ['sh', ['-ec', code.replaceAll('npx ', '')]],
  js: (code) => [process.execPath, ['--input-type=module', '--eval', code]],
};

for (const page of PAGES) {
  const text = readFileSync(path.join(ROOT, page), 'utf8');

  test(`${page}: examples run`, async (t) => {
    const options = installIn(scratchFolder(t));
    for (const [, directive, argument, language, code] of text.matchAll(BLOCK)) {
      if (directive === 'file') writeFileSync(path.join(options.cwd, argument), code);
      const command = !directive && RUNNERS[language]?.(code);
      if (!command) continue;
      const { status, stderr } = await execute(...command, options);
      assert.equal(status, 0, `${code}\n${stderr}`);
    }
  });
}
