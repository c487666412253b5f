import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** What each layer of the server may import beside itself. See docs/architecture.md. */
const LAYERS = {
  core: [],
  text: [],
  protocol: ['text'],
  notation: ['core', 'text'],
  formats: ['core', 'text'],
  facts: ['core', 'text', 'protocol', 'notation'],
  document: ['core', 'text', 'protocol', 'notation', 'formats', 'facts'],
  jobs: ['core', 'text', 'protocol', 'notation', 'formats', 'facts', 'document'],
  features: ['core', 'text', 'protocol', 'notation', 'formats', 'facts', 'document', 'jobs'],
  library: ['core', 'text', 'protocol', 'notation', 'formats', 'facts', 'document', 'jobs'],
  cli: ['core', 'text', 'protocol', 'notation', 'formats', 'facts', 'document', 'jobs', 'library'],
};
const WITH_NODE = ['jobs', 'features', 'cli'];

const forbid = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

function layerRules([layer, allowed]) {
  const above = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  return forbid(
    [`server/src/${layer}/**`],
    [
      { regex: `^(\\.\\./)+(${above.join('|')})(/|$)|/client/`, message: 'Imports point one way.' },
      { regex: layer === 'features' ? '^vscode$' : '^vscode', message: 'This layer knows no editor.' },
      ...(WITH_NODE.includes(layer) ? [] : [{ regex: '^node:', message: 'This layer does no I/O.' }]),
    ],
  );
}

const ONLY_PROTOCOL = { regex: '/server/src/(?!protocol$)', message: 'The client sees protocol.ts alone.' };

export default defineConfig(
  { ignores: ['dist', '.vscode-test'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**'], extends: [ts.configs.recommended], languageOptions: { globals: globals.browser } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['server/wasm/**'], extends: [ts.configs.recommended] },
  {
    files: ['client/**/*.{ts,tsx}', 'server/src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unnecessary-condition': ['error', { allowConstantLoopConditions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  Object.entries(LAYERS).map(layerRules),
  {
    // All else may run on the thread that answers the editor, and takes its budget from its caller.
    files: ['server/src/**'],
    ignores: ['**/*.worker.ts', 'server/src/cli/**', 'server/src/core/budget.ts', '**/known-function.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          "MemberExpression[property.name='untilStopped']",
          "NewExpression[callee.name='Budget'] > [name='Infinity']",
        ].map((selector) => ({
          selector,
          message: 'Only a worker or the command may work without a limit.',
        })),
      ],
    },
  },
  forbid(['client/src/**'], [ONLY_PROTOCOL]),
  forbid(['client/webview/**'], [ONLY_PROTOCOL, { regex: '^(vscode$|node:)', message: 'A view is a page.' }]),
);
