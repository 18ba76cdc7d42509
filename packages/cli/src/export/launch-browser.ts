import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { InputError } from '../command.ts';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

const ON_MACOS = ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);

const ON_WINDOWS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap(
  (path) =>
    ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap(
      (name) => process.env[name]?.concat('/', path) ?? [],
    ),
);

const HOW_TO_INSTALL =
  'Install Chrome or Chromium (on Debian: apt-get install chromium; anywhere: npx playwright-core install chromium), or set CHROME_PATH to its executable.';

/** Drawing in software, with no hinting or partial repaints, gives the same pixels on every machine. */
const FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-gpu-rasterization',
  '--disable-partial-raster',
  '--disable-lcd-text',
  '--font-render-hinting=none',
  '--autoplay-policy=no-user-gesture-required',
];

/** The browser's executable: `CHROME_PATH`, else one on `PATH`, else one where installers put it. An error names `user`. */
export function findBrowser(user = 'This format'): string {
  const { CHROME_PATH: chosen, PATH = '' } = process.env;
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = (chosen ? [chosen] : [...onPath, ...ON_MACOS, ...ON_WINDOWS, chromium.executablePath()]).find(
    existsSync,
  );
  if (found) return found;
  const cause = chosen ? `CHROME_PATH is "${chosen}", which does not exist` : 'none was found';
  throw new InputError(`${user} needs a browser, and ${cause}.\n${HOW_TO_INSTALL}`);
}

export async function launchBrowser(executablePath: string, flags: readonly string[] = []): Promise<Browser> {
  // The command answers signals itself, and its exit ends the browser.
  const signals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
  return chromium
    .launch({ executablePath, args: [...FLAGS, ...flags], ...signals })
    .catch((cause: unknown) => {
      const [reason] = String((cause as Error).message).split('\n');
      throw new InputError(`The browser "${executablePath}" did not start (${reason}).\n${HOW_TO_INSTALL}`, {
        cause,
      });
    });
}
