import { existsSync } from 'node:fs';
import { findChrome } from './find-chrome.js';
import { run, runInstalled } from './run.js';

/** Installs a browser for the tests and benchmarks, if the machine has none. Root on Debian always gets the faster one. */
export async function installChrome() {
  const found = await findChrome();
  if (process.env.CHROME_PATH || found?.includes('headless-shell')) return;
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    run('apt-get', ['update']);
    run('apt-get', ['install', '--yes', 'chromium-headless-shell'], { DEBIAN_FRONTEND: 'noninteractive' });
  } else if (!found) {
    runInstalled('playwright-core', 'install', 'chromium');
  }
}
