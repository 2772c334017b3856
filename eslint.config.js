import js from '@eslint/js';
import globals from 'globals';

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
    files: ['web/**', 'tests/browser/**', 'tests/long/**', '**/*-browser.js'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['wasm/index.js', 'wasm/{core,compute,files,figures,studies,course}/**'],
    ignores: ['**/*-node.js'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^node:', message: 'This code runs in the browser too.' }] },
      ],
    },
  },
];
