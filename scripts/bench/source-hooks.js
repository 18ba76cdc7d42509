// Lets Node import the workspace's source, so that a benchmark never measures a stale build.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { transformWithOxc } from 'vite';

export function resolve(specifier, context, next) {
  return next(specifier, { ...context, conditions: ['scenewright-source', ...context.conditions] });
}

export async function load(url, context, next) {
  if (!/^file:.*\.(tsx?|jsx)$/.test(url)) return next(url, context);
  const file = fileURLToPath(url);
  const options = { jsx: { runtime: 'automatic', development: false } };
  const { code } = await transformWithOxc(await readFile(file, 'utf8'), file, options);
  return { format: 'module', source: code, shortCircuit: true };
}
