import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { BIN, folderWith, listing, userEnv, type Files } from '../command-line.fixture.ts';
import { readExportOptions } from '../export/export-options.ts';
import { publish } from '../export/publish.ts';
import { parseArguments } from '../parse-arguments.ts';
import command from './export.ts';

const story = (content: string) => `import { Background, Scene, TextBox } from '@scenewright/core';
  export default <Scene key="a">${content}</Scene>;`;

/** Stands in for ffmpeg. It lists `libx264` alone, and then does as `body` says. */
const encoder = (body: string) => `#!/bin/sh
case "$*" in *-encoders*) echo ' V libx264 H.264'; exit;; esac
for file; do :; done
echo partial > "$file"
${body}`;

/** Starts an export in a folder that holds an earlier one, with temporary files in its `tmp`. */
function start(files: Files, format: string, env: Record<string, string> = {}) {
  const out = `out/story.${format}`;
  const folder = folderWith({
    'story.tsx': story('<TextBox>Hello</TextBox>'),
    [out]: 'earlier',
    'tmp/.keep': '',
    ...files,
  });
  if (files.ffmpeg) chmodSync(join(folder, 'ffmpeg'), 0o755);
  const args = [BIN, 'export', 'story.tsx', '--format', format, '--out', out, '--size=64x36'];
  const child = spawn(process.execPath, args, {
    cwd: folder,
    env: { ...userEnv, TMPDIR: join(folder, 'tmp'), ...env },
  });
  onTestFinished(() => void child.kill());
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += String(text)));
  const failed = once(child, 'close').then(([code]) => {
    expect([listing(join(folder, 'out')), readFileSync(join(folder, out), 'utf8')]).toEqual([
      [`story.${format}`],
      'earlier',
    ]);
    expect(listing(join(folder, 'tmp')).filter((name) => name.startsWith('scenewright'))).toEqual([]);
    expect(stderr).not.toMatch(/\n\s+at /);
    return `${String(code)} ${stderr}`;
  });
  return { folder, child, failed };
}

describe.skipIf(process.platform === 'win32')(
  'an export that fails leaves the earlier file, and nothing else',
  () => {
    const FAKE = { FFMPEG_PATH: './ffmpeg' };

    it('says how to install a missing browser or encoder', async () => {
      expect(await start({}, 'pdf', { CHROME_PATH: '/no/chrome' }).failed).toMatch(
        /^1 .*"\/no\/chrome".*\n.*apt-get install chromium/,
      );
      expect(await start({}, 'mp4', { PATH: '', FFMPEG_PATH: '' }).failed).toMatch(
        /^1 Video needs ffmpeg.*\n.*apt-get install ffmpeg/,
      );
      expect(await start({ ffmpeg: encoder('') }, 'webm', FAKE).failed).toMatch(
        /^1 .*an ffmpeg with libvpx-vp9/,
      );
    });

    it('when a file turns out in the browser to be broken', async () => {
      const files = {
        'story.tsx': story('<Background imageUrl="/sky.png" />'),
        'public/sky.png': BROKEN_BMP,
      };
      expect(await start(files, 'pdf').failed).toMatch(/^1 .*asset-failed.*sky\.png.*Nothing was written/s);
    });

    it('before the first frame, when only the last scene is broken', async () => {
      const scenes = ['a', 'b', 'c', 'd', 'e'].map((key) => `<Scene key="${key}" />`).join('');
      const files = {
        ffmpeg: encoder('echo "It was started" >&2; exit 3'),
        'story.tsx': `import { Background, Scene } from '@scenewright/core';
          export default <>${scenes}<Scene key="z"><Background imageUrl="/sky.png" /></Scene></>;`,
        'public/sky.png': BROKEN_BMP,
      };
      expect(await start(files, 'mp4', FAKE).failed).toMatch(/^1 .*asset-failed.*Nothing was written/s);
    });

    it('when the engine has no stage', async () => {
      const page = `import { Scene, SceneEngine } from '@scenewright/core';
        export default <SceneEngine><Scene key="a" /></SceneEngine>;`;
      expect(await start({ 'story.tsx': page }, 'pdf').failed).toMatch(/^1 .*story.tsx:2 +error +no-stage/);
    });

    it('when the encoder stops', async () => {
      const ffmpeg = encoder('echo "No space left" >&2; exit 3');
      expect(await start({ ffmpeg }, 'mp4', FAKE).failed).toMatch(/^1 .*ffmpeg stopped.*No space left/s);
    });

    it('when it is interrupted', async () => {
      const { folder, child, failed } = start(
        { ffmpeg: encoder('cat > frames; exec sleep 600') },
        'mp4',
        FAKE,
      );
      await expect
        .poll(() => existsSync(join(folder, 'frames')) && statSync(join(folder, 'frames')).size, {
          timeout: 170_000,
        })
        .toBeGreaterThan(0);
      child.kill('SIGINT');
      expect(await failed).toMatch(/^130 /);
    });

    it('when one of several files cannot be put in place', () => {
      const folder = folderWith({ draft: 'new', 'out/a.png': 'earlier', 'out/b.png/mine': '' });
      const drafts = new Map(
        ['a.png', 'b.png'].map((name) => [join(folder, 'out', name), join(folder, 'draft')]),
      );
      expect(() => publish(drafts)).toThrow('b.png is a folder');
      expect(readFileSync(join(folder, 'out/a.png'), 'utf8')).toBe('earlier');
    });
  },
);

/** The command does not read BMP, so only the browser finds this broken. */
const BROKEN_BMP = 'BM, but not a picture';

describe("export's options", () => {
  it.each([
    ['--format png --notes', '--notes does not apply to png. It is for pdf.'],
    ['--format html --size 640x360', '--size does not apply to html'],
    ['--format mp4 --fps 0', '--fps expected a number above 0 and up to 240, got "0".'],
    ['--format mp4 --duration soon', 'got "soon"'],
    ['--format mp4 --size 641x360', 'MP4 needs an even width and height'],
    ['--format png --size 5000x100 --scale 2', 'a side may have from 1 to 8192'],
    ['--format pdf --out FOLDER', 'is a folder'],
    ['--format pdf --out FOLDER/story.tsx', 'which is not a .pdf file'],
  ])('refuse %s', (line, message) => {
    const folder = folderWith({ 'story.tsx': '' });
    const args = [
      'story.tsx',
      '--out',
      join(folder, 'new'),
      ...line.split(' ').map((arg) => arg.replace('FOLDER', folder)),
    ];
    const { options } = parseArguments(command, args);
    expect(() => readExportOptions(options as Parameters<typeof readExportOptions>[0])).toThrow(message);
  });
});
