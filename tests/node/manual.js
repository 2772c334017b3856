// The manual's pages, and the blocks of code in them.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './helpers.js';

export const PAGES = [
  'README.md',
  ...readdirSync(path.join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** A comment before a block may say `not run: why`, or `file: name` to save it for later blocks. */
export const BLOCK = /(?:<!-- (not run|file): ([^\n]*?) -->\s*)?^```(\w*)\n(.*?)^```/gms;
