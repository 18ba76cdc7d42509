import { isSupportedNode, NODE_RANGE } from './node-range.js';
import { run } from './run.js';

if (!isSupportedNode(process.versions.node)) {
  console.error(`Scenewright needs Node ${NODE_RANGE}; this is ${process.versions.node}.`);
  process.exit(1);
}

// npx fetches pnpm, so that a machine needs nothing but Node.
run('npx', ['--yes', 'pnpm@10', 'install', '--frozen-lockfile', '--config.confirmModulesPurge=false']);
