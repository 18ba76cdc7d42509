import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.*', '**/*.fixture.*', 'packages/testing/**'];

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
};

function importRule(name, allowed) {
  const others = `^@scenewright/(?!(${[name, ...allowed].join('|')})(/|$))`;
  const patterns = [
    { regex: others, message: `${name} may import only: ${allowed.join(', ') || 'no other package'}.` },
    { regex: '^\\.\\./.*/src/', message: 'Import another package by its name, and only its public exports.' },
  ];
  if (name === 'compiler') {
    patterns.push({
      regex: '^(react|react-dom|three)(/|$)',
      message: 'The compiler knows nothing of React or three.',
    });
  }
  return {
    files: [`packages/${name}/src/**`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['**/dist/', '**/release/released/', '.scratch/', 'packages/model/decoders/'] },
  js.configs.recommended,
  { files: ['**/*.js', '**/*.jsx'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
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
  Object.entries(ALLOWED).map(([name, allowed]) => importRule(name, allowed)),
);
