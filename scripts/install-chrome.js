import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { aptInstall, isRootOnDebian } from './debian.js';
import { findChrome } from './find-chrome.js';
import { runInstalled } from './run.js';

/** Debian's packages, named as their programs are. Tests prefer the faster shell, and export video with both. */
const BROWSERS = ['chromium', 'chromium-headless-shell'];

const isOnPath = (name) =>
  (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, name)));

/** Installs a browser for the tests and benchmarks, if the machine has none. Root on Debian gets both kinds. */
export async function installChrome() {
  if (process.env.CHROME_PATH) return;
  if (isRootOnDebian()) {
    const missing = BROWSERS.filter((name) => !isOnPath(name));
    if (missing.length > 0) aptInstall(missing, 'run the browser tests');
  } else if (!(await findChrome())) {
    console.log(
      'About to download Playwright’s Chromium, to run the browser tests. Set CHROME_PATH to use your own.',
    );
    runInstalled('playwright-core', 'install', 'chromium');
  }
}
