// Runs the manual: each page's examples in order, in one empty folder, and follows its links.
import assert from 'node:assert/strict';
import {
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { COMMAND, ROOT, execute, scratchFolder } from './helpers.js';
import { stored } from './release/helpers.js';

const PAGES = [
  'README.md',
  ...readdirSync(path.join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** A comment before a block may say `not run: why`, or `file: name` to save it for later blocks. */
const BLOCK = /(?:<!-- (not run|file): ([^\n]*?) -->\s*)?^```(\w*)\n(.*?)^```/gms;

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

const RELEASED = JSON.parse(stored('manual.json'));

const filesIn = (code) =>
  code.match(/(?<![:\w-])[\w-]+(\/|\.(csv|json|mat|npz|png|svg|txt))/g) ?? [];

/**
 * The release's tests run the examples that have not changed since. Those are left out here, unless
 * they share a file or a folder with one that must run.
 */
function examplesToRun(page, text) {
  const examples = [...text.matchAll(BLOCK)]
    .map(([, directive, argument, language, code]) => ({
      code,
      file: directive === 'file' && argument,
      command: !directive && RUNNERS[language]?.(code),
      isReleased: RELEASED[page]?.some((example) => example.code === code),
    }))
    .filter(({ file, command }) => file || command);
  const needed = examples.flatMap(({ code, isReleased }) => (isReleased ? [] : filesIn(code)));
  const wanted = examples.toReversed().filter(({ code, file, isReleased }) => {
    if (isReleased && !file && !filesIn(code).some((name) => needed.includes(name))) return false;
    needed.push(...filesIn(code));
    return true;
  });
  return wanted.reverse();
}

for (const page of PAGES) {
  const text = readFileSync(path.join(ROOT, page), 'utf8');

  test(`${page}: examples run and links lead somewhere`, async (t) => {
    const options = installIn(scratchFolder(t));
    for (const { code, file, command } of examplesToRun(page, text)) {
      if (file) writeFileSync(path.join(options.cwd, file), code);
      if (!command) continue;
      const { status, stderr } = await execute(...command, options);
      assert.equal(status, 0, `${code}\n${stderr}`);
    }
    for (const [, target, anchor] of text
      .replace(BLOCK, '')
      .matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)) {
      const file = path.join(ROOT, target ? path.join(path.dirname(page), target) : page);
      assert.ok(existsSync(file), `${target} is missing`);
      if (!anchor) continue;
      const anchors = [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
        heading
          .toLowerCase()
          .replace(/[^\p{L}\p{N} -]/gu, '')
          .replaceAll(' ', '-'),
      );
      assert.ok(anchors.includes(anchor), `${target} has no heading for #${anchor}`);
    }
  });
}
