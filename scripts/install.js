import { run } from './run.js';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Scenewright needs Node 20.19 or later; this is ${process.versions.node}.`);
  process.exit(1);
}

// npx fetches pnpm, so that a machine needs nothing but Node.
run('npx', ['--yes', 'pnpm@10', 'install', '--frozen-lockfile', '--config.confirmModulesPurge=false']);
