import { spawnSync } from 'node:child_process';
import { aptInstall, isRootOnDebian } from './debian.js';

/** The Debian package of each program that the tests of exports and rooms run. */
const PACKAGES = {
  ffmpeg: 'ffmpeg',
  ffprobe: 'ffmpeg',
  pdfimages: 'poppler-utils',
  pdftoppm: 'poppler-utils',
  pdftotext: 'poppler-utils',
  'redis-server': 'redis-server',
};

/** The packages whose programs are not on `PATH`. */
export function missingTools() {
  const missing = Object.entries(PACKAGES).filter(([program]) => spawnSync(program, ['-h']).error);
  return [...new Set(missing.map(([, name]) => name))];
}

/** Installs what writes videos, reads PDFs back and shares a room, where that can be done without asking. */
export function installTools() {
  const missing = missingTools();
  if (missing.length > 0 && isRootOnDebian())
    aptInstall(missing, 'test exports and rooms', ['--no-install-recommends']);
}
