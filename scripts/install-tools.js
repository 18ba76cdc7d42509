import { spawnSync } from 'node:child_process';
import { aptInstall, isRootOnDebian } from './debian.js';

/** The Debian package of each program that the tests of exports run. */
const PACKAGES = {
  ffmpeg: 'ffmpeg',
  ffprobe: 'ffmpeg',
  pdfimages: 'poppler-utils',
  pdftoppm: 'poppler-utils',
  pdftotext: 'poppler-utils',
};

/** The packages whose programs are not on `PATH`. */
export function missingTools() {
  const missing = Object.entries(PACKAGES).filter(([program]) => spawnSync(program, ['-h']).error);
  return [...new Set(missing.map(([, name]) => name))];
}

/** Installs what writes videos and reads PDFs back, where that can be done without asking. */
export function installTools() {
  const missing = missingTools();
  if (missing.length > 0 && isRootOnDebian())
    aptInstall(missing, 'test the export of videos and PDFs', ['--no-install-recommends']);
}
