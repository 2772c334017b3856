import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after } from 'node:test';
import { fileURLToPath } from 'node:url';

const COMMAND = fileURLToPath(new URL('../../../wasm/cli/bornscope.js', import.meta.url));

/** A folder for the tests of one file, with the means to run Node and the command in it. */
export function scratchCommand() {
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'bornscope-course-'));
  after(() => fs.rmSync(folder, { recursive: true, force: true }));
  const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  return {
    folder,
    node,
    bornscope: (...args) => node(COMMAND, ...args),
    read: (file) => fs.readFileSync(path.join(folder, file)),
    write(file, content) {
      fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
      fs.writeFileSync(path.join(folder, file), content);
    },
  };
}
