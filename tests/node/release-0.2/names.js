// The names that a program may use. Each list is an object, so that it may gain members.
import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { optionTable, presets } from 'bornscope';
import { observations as earlier } from '../release/observations.js';
import { ROOT, digest, mapValues } from './helpers.js';

const setOf = (words = []) => Object.fromEntries(words.map((word) => [word, true]));

const LISTS = /^(exported names|settings of|flags of)/;

export const names = {
  ...Object.fromEntries(Object.entries(earlier).filter(([name]) => LISTS.test(name))),
  presets: () => mapValues(presets, ({ shapes }) => digest(shapes)),
  options: () =>
    mapValues(optionTable, (table) =>
      mapValues(table, ({ help, default: initial, choices, methods }) => ({
        help: typeof help,
        default: initial,
        choices: choices && setOf(choices),
        methods: methods && setOf(methods),
      })),
    ),
};

/** All that the manual sets as code and spells as the code of a warning is spelt. */
export function codesInManual() {
  const docs = path.join(ROOT, 'docs');
  const pages = readdirSync(docs).filter((name) => name.endsWith('.md'));
  const text = pages.map((name) => readFileSync(path.join(docs, name), 'utf8')).join('\n');
  return new Set(text.match(/(?<=`)[a-z][a-z-]*(?=`)/g));
}
