import { aptInstall, isRootOnDebian } from './debian.js';
import { findChrome } from './find-chrome.js';
import { runInstalled } from './run.js';

/** Installs a browser for the tests and benchmarks, if the machine has none. Root on Debian always gets the faster one. */
export async function installChrome() {
  const found = await findChrome();
  if (process.env.CHROME_PATH || found?.includes('headless-shell')) return;
  if (isRootOnDebian()) {
    aptInstall('chromium-headless-shell');
  } else if (!found) {
    runInstalled('playwright-core', 'install', 'chromium');
  }
}
