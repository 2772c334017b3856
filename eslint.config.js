import js from '@eslint/js';
import globals from 'globals';

/** Forbids imports whose path matches `regex`. */
const forbid = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

export default [
  { ignores: ['build/', 'dist/', 'tests/fixtures/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals['shared-node-browser'] },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error', 'prefer-const': 'error' },
  },
  {
    files: ['wasm/cli/**', 'scripts/**', 'tests/**', '**/*.config.js', '**/*-node.js'],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['web/**', 'tests/browser/**', '**/*-browser.js'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['web/**'],
    rules: forbid('/wasm/', "The page uses only the public API: import from 'bornscope'."),
  },
  {
    files: ['wasm/index.js', 'wasm/{core,compute,files,figures,studies,course}/**'],
    ignores: ['**/*-node.js'],
    rules: forbid('^node:|/(cli|web|scripts)/', 'This code runs in Node and in the browser.'),
  },
];
