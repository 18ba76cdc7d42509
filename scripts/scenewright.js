#!/usr/bin/env node
import { existsSync } from 'node:fs';

// The first is there after an install from git; the second in a checkout.
const installed = new URL('../standalone/node_modules/@scenewright/cli/bin/scenewright.js', import.meta.url);
await import(existsSync(installed) ? installed.href : '../packages/cli/bin/scenewright.js');
