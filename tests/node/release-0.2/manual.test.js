// Runs the examples of the manual of 0.2.0: each page's in order, in one folder.
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { COMMAND, ROOT, inScratch, stored, succeed } from './helpers.js';

for (const [page, examples] of Object.entries(JSON.parse(stored('manual.json')))) {
  test(`the examples of ${page} in 0.2.0 run`, () =>
    inScratch(async (cwd) => {
      const bin = path.join(cwd, 'node_modules/.bin');
      mkdirSync(bin, { recursive: true });
      symlinkSync(ROOT, path.join(cwd, 'node_modules/bornscope'));
      symlinkSync(COMMAND, path.join(bin, 'bornscope'));
      const options = { cwd, env: { PATH: `${bin}${path.delimiter}${process.env.PATH}` } };
      for (const { file, language, code } of examples) {
        if (file) writeFileSync(path.join(cwd, file), code);
        else if (language === 'sh') await succeed('sh', ['-ec', code], options);
        else await succeed(process.execPath, ['--input-type=module', '--eval', code], options);
      }
    }));
}
