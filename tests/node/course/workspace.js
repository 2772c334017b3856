import * as fs from 'node:fs';
import path from 'node:path';
import { after } from 'node:test';
import { bornscope, execute, scratchFolder } from '../helpers.js';

/** One folder for all the tests of a file, with the means to work in it. */
export function workspace() {
  const folder = scratchFolder({ after });
  return {
    folder,
    node: (...args) => execute(process.execPath, args, { cwd: folder }),
    bornscope: (...args) => bornscope(args, { cwd: folder }),
    read: (file) => fs.readFileSync(path.join(folder, file)),
    write(file, content) {
      fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
      fs.writeFileSync(path.join(folder, file), content);
    },
  };
}
