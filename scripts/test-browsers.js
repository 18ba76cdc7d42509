// Plays the gallery in the engines that are named: `node scripts/test-browsers.js [firefox] [webkit] [--short]`.
// Other arguments go to Vitest. See docs/browsers.md.
import './install.js';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { aptInstall, isRootOnDebian } from './debian.js';
import { run } from './run.js';

/** Both have WebGL only with a display and an OpenGL driver, and Mesa's draws in software. */
const GRAPHICS = ['xvfb', 'xauth', 'libgl1-mesa-dri', 'libegl1'];

const ENGINES = {
  firefox: {
    variable: 'FIREFOX_PATH',
    programs: ['firefox-esr', 'firefox', 'firefox.exe'],
    packages: ['firefox-esr', 'libgl1', 'libpci3'],
  },
  webkit: {
    variable: 'WEBKIT_DRIVER_PATH',
    programs: ['WebKitWebDriver'],
    packages: ['webkit2gtk-driver', 'libgles2', 'dbus-x11'],
  },
};

function findProgram({ variable, programs }) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/Applications/Firefox.app/Contents/MacOS'];
  const candidates = programs.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env[variable] ?? candidates.find(existsSync);
  if (path) return path;
  console.error(`No ${programs[0]} was found. Install it, or set ${variable}.`);
  return process.exit(1);
}

const given = process.argv.slice(2);
const names = given.filter((name) => Object.hasOwn(ENGINES, name));
const engines = names.map((name) => ENGINES[name]);

if (isRootOnDebian()) {
  const isInstalled = (name) => spawnSync('dpkg', ['--status', name]).stdout.includes('ok installed');
  const missing = [...GRAPHICS, ...engines.flatMap(({ packages }) => packages)].filter(
    (name) => !isInstalled(name),
  );
  if (missing.length > 0)
    aptInstall(missing, `play the gallery in ${names.join(' and ')}`, ['--no-install-recommends']);
}

const needsDisplay = process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;
const [command, ...args] = [
  ...(needsDisplay ? ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1920x1200x24'] : []),
  ...['npx', '--no', '--', 'vitest', 'run', 'packages/testing/src/engines/engines.test.ts'],
  ...given.filter((arg) => !names.includes(arg) && arg !== '--short'),
];
run(command, args, {
  ...Object.fromEntries(
    Object.values(ENGINES).map((one) => [one.variable, engines.includes(one) ? findProgram(one) : '']),
  ),
  SHORT_PASS: given.includes('--short') ? '1' : '',
  BROWSER_PICTURES: process.env.BROWSER_PICTURES ?? process.env.FIREFOX_PICTURES ?? '',
});
