#!/usr/bin/env node
import { existsSync } from 'node:fs';

const main = new URL('../dist/main.js', import.meta.url);

if (existsSync(main)) {
  const { runAndExit } = await import(main.href);
  await runAndExit(process.argv.slice(2));
} else {
  console.error('scenewright has not been built. Run `npm run build` at the root of its checkout.');
  process.exitCode = 1;
}
