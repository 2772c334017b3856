import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { ROOT } from './helpers.js';
import { BLOCK, PAGES } from './manual.js';

for (const page of PAGES) {
  const text = readFileSync(path.join(ROOT, page), 'utf8');

  test(`${page}: links lead somewhere`, () => {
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
