// Plays the gallery in Firefox. `FIREFOX_PATH` chooses the browser; `FIREFOX_PICTURES` names a folder for screenshots.
import './install.js';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { aptInstall, isRootOnDebian } from './debian.js';
import { run } from './run.js';

/** Firefox has WebGL only with a display and an OpenGL driver, and Mesa's draws in software. */
const PACKAGES = ['firefox-esr', 'xvfb', 'xauth', 'libgl1-mesa-dri', 'libegl1', 'libgl1', 'libpci3'];

if (isRootOnDebian()) {
  const isInstalled = (name) => spawnSync('dpkg', ['--status', name]).stdout.includes('ok installed');
  const missing = PACKAGES.filter((name) => !isInstalled(name));
  if (missing.length > 0) aptInstall(missing, 'play the gallery in Firefox', ['--no-install-recommends']);
}

const folders = [...(process.env.PATH ?? '').split(delimiter), '/Applications/Firefox.app/Contents/MacOS'];
const candidates = ['firefox-esr', 'firefox', 'firefox.exe'].flatMap((name) =>
  folders.map((folder) => join(folder, name)),
);
const FIREFOX_PATH = process.env.FIREFOX_PATH ?? candidates.find(existsSync);
if (!FIREFOX_PATH) {
  console.error('No Firefox was found. Install one, or set FIREFOX_PATH.');
  process.exit(1);
}

const needsDisplay = process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;
const [command, ...args] = [
  ...(needsDisplay ? ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1920x1200x24'] : []),
  ...['npx', '--no', '--', 'vitest', 'run', 'packages/testing/src/faults/firefox.test.ts'],
  ...process.argv.slice(2),
];
run(command, args, { FIREFOX_PATH });
