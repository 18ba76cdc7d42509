import { launchBrowser, openPage } from '@scenewright/testing';
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { build, type Plugin, type Rolldown } from 'vite';
import { expect, it, onTestFinished, vi } from 'vitest';
import { BIN, folderWith, userEnv, write } from '../command-line.fixture.ts';
import { scenewright } from '../vite-plugin.ts';

const talk = (title: string, items: string, before = '') =>
  `# One\n\n---\n${before}\n# ${title}\n\n<v-clicks>\n\n${items.replace(/./g, '- $&\n')}\n</v-clicks>\n\n---\n\n# End\n`;

async function bundled(folder: string, entry: string, others: Plugin[] = []): Promise<string> {
  const { output } = (await build({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    plugins: [scenewright({ optimize: false }), others],
    build: {
      write: false,
      rolldownOptions: {
        input: join(folder, entry),
        external: /^(@scenewright|react)/,
        preserveEntrySignatures: 'strict',
      },
    },
  })) as Rolldown.RolldownOutput;
  // Source positions name the file.
  return output[0].code.replaceAll(entry, '');
}

it('the Vite plugin gives the same deck for a BOM, UTF-16 and any line ends', async () => {
  const text = `---\naspectRatio: 4/3\n---\n${talk('Größe', 'ab')}\`\`\`js\na\nb\n\`\`\`\n`;
  const utf16 = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const files = {
    'plain.md': text,
    'bom.md': `\ufeff${text}`,
    'cr.md': text.replaceAll('\n', '\r'),
    'le.md': utf16,
    'be.md': Buffer.from(utf16).swap16(),
  };
  const folder = folderWith(files);
  const codes = await Promise.all(Object.keys(files).map((name) => bundled(folder, name)));
  expect(codes[0]).toMatch(/aspectRatio:1\.33.*Größe/s);
  expect(new Set(codes).size).toBe(1);
});

it('the Vite plugin leaves Markdown to another plugin for it, except a story', async () => {
  const folder = folderWith({ 'post.md': '# Post', 'story.md': '# Talk' });
  const other: Plugin = {
    name: '@mdx-js/rollup',
    transform: (code, id) => (id.endsWith('post.md') ? `export default ${JSON.stringify(code)}` : null),
  };
  expect(await bundled(folder, 'post.md', [other])).toContain('# Post');
  expect(await bundled(folder, 'story.md', [other])).toContain('SlidePlayer');
});

it('an edit under dev keeps the slide and the step', async () => {
  const folder = folderWith({ 'talk.md': talk('Two', 'abc') });
  const server = spawn(process.execPath, [BIN, 'dev', 'talk.md', '--port', '0'], {
    cwd: folder,
    env: userEnv,
  });
  onTestFinished(() => void server.kill());
  let printed = '';
  server.stdout.on('data', (data) => (printed += data));
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const url = await vi.waitUntil(() => /http:\S+/.exec(printed)?.[0], { timeout: 60_000 });
  const page = await openPage(browser, `${url}#two/2`, { viewport: { width: 320, height: 180 } });
  const shown = () => page.locator('[aria-current] :is(h2,[data-sw-step=shown])').allTextContents();
  await expect.poll(shown, { timeout: 60_000 }).toEqual(['Two', 'a', 'b']);
  await page.evaluate('window.isSamePage = true');

  for (const [text, expected] of [
    [talk('Two', 'axcdef'), ['Two', 'a', 'x']],
    [talk('Deux', 'axcdef'), ['Deux', 'a', 'x']],
    [talk('Deux', 'ayc', '\n# New\n\n---\n'), ['Deux', 'a', 'y']],
  ] as const) {
    write(folder, { 'talk.md': text });
    await expect.poll(shown).toEqual(expected);
  }
  expect(await page.evaluate('window.isSamePage')).toBe(true);
});
