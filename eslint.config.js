import js from '@eslint/js';
import compat from 'eslint-plugin-compat';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.*', '**/*.fixture.*', 'packages/testing/**'];
const AMBIENT_TYPES = { NodeJS: 'readonly', BufferEncoding: 'readonly', React: 'readonly' };

/** The workspace packages that each package may import. */
const ALLOWED = {
  compiler: [],
  core: ['compiler'],
  marks: ['core'],
  model: ['core'],
  fiber: ['core'],
  studio: ['core', 'compiler'],
  slides: ['core', 'marks'],
  diagram: ['core', 'marks'],
  charts: ['core', 'marks'],
  document: ['core', 'charts', 'diagram', 'live', 'model', 'slides'],
  live: ['core', 'charts', 'slides'],
};

/** A folder of core imports only from those before it. */
const CORE_FOLDERS = [
  'base',
  'assets',
  'collect',
  'elements',
  'engine',
  'input',
  'overlay',
  'render',
  'player',
];

function importPatterns(name, allowed) {
  const others = `^@scenewright/(?!(${[name, ...allowed].join('|')})(/|$))`;
  const patterns = [
    { regex: others, message: `${name} may import only: ${allowed.join(', ') || 'no other package'}.` },
    { regex: '^\\.\\./.*/src/', message: 'Import another package by its name, and only its public exports.' },
  ];
  // The studio's editor is a page of ours, which runs on the installed React.
  if (name !== 'studio') {
    patterns.push({
      regex: '^react$',
      importNames: ['useEffectEvent', 'Activity', 'ViewTransition', 'addTransitionType', 'cacheSignal'],
      message: 'The React that Next 15 bundles lacks it. In place of useEffectEvent, use useStableCallback.',
    });
  }
  if (name === 'compiler') {
    patterns.push({
      regex: '^(react|react-dom|three)(/|$)',
      message: 'The compiler knows nothing of React or three.',
    });
  }
  return patterns;
}

const importRule = (folder, patterns) => ({
  files: [`packages/${folder}/**`],
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

function coreFolderRule(folder, index) {
  const later = [
    ...CORE_FOLDERS.slice(index + 1).map((name) => `${name}/`),
    '(gsap|index|server|tooling|view|view-tooling)\\.ts',
  ];
  const regex = `^(\\.\\./)+(${later.join('|')})`;
  const message = `Core's folders import in one direction: ${CORE_FOLDERS.join(' < ')}.`;
  const config = importRule(`core/src/${folder}`, [
    ...importPatterns('core', ALLOWED.core),
    { regex, message },
  ]);
  const selector = `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`;
  return { ...config, rules: { ...config.rules, 'no-restricted-syntax': ['error', { selector, message }] } };
}

/** The oldest that docs/browsers.md promises. The language itself is held to ES2023 by tsconfig.base.json. */
const BROWSERS = ['safari 16.4', 'ios_saf 16.4', 'chrome 111', 'firefox 128'];

/** Newer than those, and missed by eslint-plugin-compat. */
const TOO_NEW = [
  { object: 'URL', property: 'canParse' },
  { object: 'URL', property: 'parse' },
  { object: 'AbortSignal', property: 'any' },
  { object: 'Response', property: 'json' },
  ...['checkVisibility', 'showPopover', 'togglePopover', 'setHTMLUnsafe'].map((property) => ({ property })),
].map((name) => ({
  ...name,
  message: `Safari 16.4 lacks it.${name.object === 'URL' ? ' Use parseUrl.' : ''}`,
}));

export default defineConfig(
  { ignores: ['**/dist/', '**/release/released/', '.scratch/', 'packages/model/decoders/'] },
  js.configs.recommended,
  { files: ['**/*.js', '**/*.jsx'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    // No type check reads the tests, so this is what finds a name that one forgot to import.
    files: TESTS,
    languageOptions: { globals: { ...globals.node, ...globals.browser, ...AMBIENT_TYPES } },
    rules: { 'no-undef': 'error' },
  },
  {
    files: ['{packages,apps}/*/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { project: './tsconfig.check.json', tsconfigRootDir: import.meta.dirname },
    },
  },
  {
    files: ['**/*.{ts,tsx,jsx}'],
    ignores: ['**/*.test.ts'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: [
      `packages/{${Object.keys(ALLOWED).join()}}/src/**`,
      'packages/cli/src/page/**',
      // The rest of an export's page runs only in Chromium.
      'packages/cli/src/export/page/unpack.ts',
      'apps/*/src/**',
    ],
    ignores: [...TESTS, 'packages/studio/src/server/**'],
    plugins: { compat },
    settings: { browsers: BROWSERS },
    rules: { 'compat/compat': 'error', 'no-restricted-properties': ['error', ...TOO_NEW] },
  },
  Object.entries(ALLOWED).map(([name, allowed]) => importRule(`${name}/src`, importPatterns(name, allowed))),
  CORE_FOLDERS.map(coreFolderRule),
);
