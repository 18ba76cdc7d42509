import { existsSync } from 'node:fs';
import { findChrome } from './find-chrome.js';
import { run, runInstalled } from './run.js';

/** Installs a browser for the tests and benchmarks, if the machine has none. */
export async function installChrome() {
  if (await findChrome()) return;
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    run('apt-get', ['update']);
    run('apt-get', ['install', '--yes', 'chromium'], { DEBIAN_FRONTEND: 'noninteractive' });
  } else {
    runInstalled('playwright-core', 'install', 'chromium');
  }
}
