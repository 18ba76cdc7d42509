import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from 'playwright-core';

/** The headless shell comes first: it opens a page several times faster than the whole browser. */
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'chrome'];

/** `CHROME_PATH`, else a Chrome on `PATH`, else Playwright's download, else the one where Chrome's installer puts it. */
export function findChrome(): Pick<LaunchOptions, 'executablePath' | 'channel'> {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.CHROME_PATH || [...onPath, chromium.executablePath()].find(existsSync);
  return executablePath ? { executablePath } : { channel: 'chrome' };
}
