import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The layers of the server, from the bottom up. Each may import the rows above its own. See docs/architecture.md. */
const LAYERS = [
  ['core', 'text'],
  ['protocol'],
  ['notation', 'formats'],
  ['facts'],
  ['document', 'platform'],
  ['jobs'],
  ['library'],
  ['features', 'cli'],
];

/** All else runs in a browser too. */
const NODE_ONLY = [
  'server/src/cli/**',
  'server/src/platform/node/**',
  'server/src/jobs/identification/oracle-process/**',
  'client/src/platform/node.ts',
];
const NO_NODE = {
  regex: '^node:|/platform/(node|browser)',
  message: 'Go through #platform: this runs in a browser too.',
};
const ONLY_PROTOCOL = { regex: '/server/src/(?!protocol$)', message: 'The client sees protocol.ts alone.' };

const restricted = (patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

function forbid(folder, patterns) {
  return [
    { files: [`${folder}/**`], rules: restricted([...patterns, NO_NODE]) },
    { files: NODE_ONLY.map((files) => [`${folder}/**`, files]), rules: restricted(patterns) },
  ];
}

function layerRules(layer, row) {
  const others = LAYERS.slice(row)
    .flat()
    .filter((other) => other !== layer);
  const seam = others.includes('platform') ? '|^#platform' : '';
  return forbid(`server/src/${layer}`, [
    { regex: `^(\\.\\./)+(${others.join('|')})(/|$)|/client/${seam}`, message: 'Imports point one way.' },
    {
      regex: ['features', 'platform'].includes(layer) ? '^vscode$' : '^vscode',
      message: 'This layer knows no editor.',
    },
  ]);
}

const ONE_WAY_TO_A_SOLVER = { selector: "NewExpression[callee.name='Solver']", message: 'Use solverFor.' };
const NO_ENDLESS_WORK = [
  "MemberExpression[property.name='untilStopped']",
  "NewExpression[callee.name='Budget'] > [name='Infinity']",
].map((selector) => ({ selector, message: 'Only a worker or the command may work without a limit.' }));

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
  LAYERS.flatMap((layers, row) => layers.map((layer) => layerRules(layer, row))),
  forbid('client/src', [ONLY_PROTOCOL]),
  forbid('client/webview', [ONLY_PROTOCOL, { regex: '^vscode$', message: 'A view is a page.' }]),
  {
    files: ['client/**', 'server/src/**'],
    ignores: NODE_ONLY,
    rules: { 'no-restricted-globals': ['error', 'Buffer', 'process'] },
  },
  {
    files: ['server/src/**'],
    ignores: ['server/src/core/**'],
    rules: { 'no-restricted-syntax': ['error', ONE_WAY_TO_A_SOLVER] },
  },
  {
    // All else may run on the thread that answers the editor, and takes its budget from its caller.
    files: ['server/src/**'],
    ignores: [
      '**/*.{worker,process}.ts',
      'server/src/cli/**',
      'server/src/core/{budget,solver-for}.ts',
      '**/known-function.ts',
    ],
    rules: { 'no-restricted-syntax': ['error', ONE_WAY_TO_A_SOLVER, ...NO_ENDLESS_WORK] },
  },
);
