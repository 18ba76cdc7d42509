import { defaultServerConditions } from 'vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  ssr: {
    resolve: {
      conditions: ['scenewright-source', ...defaultServerConditions.filter((name) => name !== 'module')],
    },
  },
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    include: ['{packages,apps}/*/src/**/*.test.{ts,tsx}', 'scripts/bench/harness/*.test.js'],
    // WebGL is rendered in software in tests, and the machine may be busy. No test depends on being fast.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 60_000, interval: 50 } },
    maxWorkers: 2,
  },
});
