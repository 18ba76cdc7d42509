import { Picture } from '@scenewright/testing';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { missingTools } from '../../../../scripts/install-tools.js';
import { findBrowser } from './launch-browser.ts';

/** Whether a Debian package's programs are missing, for `skipIf`. In CI that is a failure. */
export function lacks(name: 'ffmpeg' | 'poppler-utils' | 'redis-server'): boolean {
  if (!missingTools().includes(name)) return false;
  if (process.env.CI === 'true') throw new Error(`CI needs ${name}.`);
  console.warn(`Skipping the tests that need ${name}: it is not installed.`);
  return true;
}

/** The browser that the command would choose, and both of Chromium's forms where they are on `PATH`. */
export function installedBrowsers(): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = ['chromium', 'chromium-headless-shell'].flatMap(
    (name) => folders.map((folder) => join(folder, name)).find(existsSync) ?? [],
  );
  return [...new Set([findBrowser(), ...onPath])];
}

export const tool = (program: string, ...args: string[]): Buffer =>
  execFileSync(program, args, { maxBuffer: 1e8, stdio: 'pipe' });

/** The words on each page of a PDF. */
export const pagesOf = (pdf: string): string[] =>
  String(tool('pdftotext', pdf, '-'))
    .split('\f')
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, ' ').trim());

/** A page of a PDF, from 1, at one pixel for each of the viewport's. */
export const pageOf = (pdf: string, page: number): Picture =>
  new Picture(tool('pdftoppm', '-png', '-r', '96', '-f', String(page), '-singlefile', pdf));

/** Every frame of a video. */
export function framesOf(video: string): Picture[] {
  const pngs = tool('ffmpeg', '-i', video, '-vsync', '0', '-c:v', 'png', '-f', 'image2pipe', '-').toString(
    'latin1',
  );
  return pngs.split(/(?<=IEND.{4})/s).map((png) => new Picture(Buffer.from(png, 'latin1')));
}

type Rgb = readonly number[];

const dominates = (channel: number) => (color: Rgb) =>
  color[channel]! > 90 && color.every((other, index) => index === channel || color[channel]! > other * 1.8);

export const [isRed, isGreen, isBlue] = [dominates(0), dominates(1), dominates(2)];
