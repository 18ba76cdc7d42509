import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, scenewright, userEnv, type Files } from './command-line.fixture.ts';
import { Sitting } from './commands/studio.fixture.ts';
import { useSiteVisits } from './site/visit.fixture.ts';
import { installStars, installSuite, STAR_PROJECT, STAR_SUITE } from './star-plugin.fixture.ts';

const STORY = `import { Background, Camera, Scene } from '@scenewright/core';
import { Star } from '@acme/stars';
export default (
  <Scene key="sky">
    <Camera position={[0, 0, 8]} /><Background color="black" />
    <Star id="vega" color="red" facts="/vega.star" />
  </Scene>
);
`;

const projectWith = (files: Files = {}) =>
  installStars(folderWith({ ...STAR_PROJECT, 'story.tsx': STORY, ...files }));

describe('a plugin from outside the checkout, in the command', { timeout: 240_000 }, () => {
  const visit = useSiteVisits();

  async function buildAndPlay(files?: Files) {
    const folder = projectWith(files);
    const outcome = await scenewright(folder, 'build', 'story.tsx', '--no-posters');
    const site = join(folder, 'dist');
    const visited = await visit(site, { viewport: { width: 320, height: 180 } });
    await expect
      .poll(async () => (await visited.page.picture()).find(([r, g]) => r > 150 && g < 90).share)
      .toBeGreaterThan(0.02);
    const preloaded = visited.named.map((name) => readFileSync(join(site, name), 'utf8')).join();
    return { ...outcome, ...visited, preloaded };
  }

  it('has its files checked, at the line that names them', async () => {
    const folder = projectWith({ 'public/vega.star': 'a planet' });
    const { code, stdout, stderr } = await scenewright(folder, 'check', 'story.tsx');
    expect(stdout + stderr).toMatch(/story\.tsx:6 {2}error {2}not-a-star\n.*\/vega\.star gives no size\./);
    expect(code).toBe(1);
  });

  it('is named when its file check throws', async () => {
    const folder = projectWith({ 'public/vega.star': 'throw' });
    const { code, stdout, stderr } = await scenewright(folder, 'check', 'story.tsx');
    expect(stdout + stderr).toContain('"stars" could not check its files: it is too bright to look at');
    expect(code).toBe(1);
  });

  it('has its view and its loader preloaded, and its file check never fetched', async () => {
    const { code, stderr, preloaded, sources, scripts, named } = await buildAndPlay();
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    expect(preloaded).toContain('star-material');
    expect(preloaded).toContain('/^size /');
    expect(scripts().toSorted()).toEqual(named.toSorted());
    expect(sources().join()).not.toContain('not-a-star');
  });

  it('plays with no imports declared, and is told of a declaration that matches nothing', async () => {
    const declarations = String(STAR_PROJECT['stars/index.js'])
      .replace("imports: ['./star-view.js'],", '')
      .replace("['./read-facts.js']", "['./raed-facts.js']");
    const { code, stderr, preloaded } = await buildAndPlay({ 'stars/index.js': declarations });
    expect(stderr).toMatch(/warning {2}unknown-import\n.*"\.\/raed-facts\.js"/);
    expect(stderr.match(/unknown-import/g)).toHaveLength(1);
    expect(preloaded).not.toContain('star-material');
    expect(code).toBe(0);
  });
});

describe('a plugin from outside the checkout, in the studio', { timeout: 240_000 }, () => {
  const studio = new Sitting({
    ...STAR_PROJECT,
    'story.tsx': `import { Scene } from '@scenewright/core';\nexport default <Scene key="sky"></Scene>;\n`,
  });
  installStars(studio.folder);
  const { click, type, disk, idle } = studio;
  const saved = () =>
    studio.page.keyboard
      .press('Control+s')
      .then(idle)
      .then(() => disk());
  const suggested = (label: string) =>
    studio.page.evaluate(
      `[...document.querySelector('input[aria-label="${label}"], input[name="${label}"]').list.options].map(({ value }) => value)`,
    );

  it('is offered by "+" before the story imports it, with its starter and its suggestions', async () => {
    await click('Add element', 'Star');
    await studio.field('facts').focus();
    await expect.poll(() => suggested('facts')).toEqual(['/vega.star']);
    await click('Add element', 'Constellation');
    expect([await suggested('brightest'), await suggested('name')]).toEqual([['star'], ['Orion', 'Lyra']]);
    await click('Add');
    expect(await saved()).toMatch(
      /import \{ Constellation, Star \} from '@acme\/stars';[^]*<Star id="star" radius=\{0.5\} \/>\s*<Constellation brightest="star" name="Orion" \/>/,
    );
  });

  it('has its references follow a rename', async () => {
    await click('star Star');
    await type('id', 'rigel');
    expect(await saved()).toMatch(/<Star id="rigel" [^]*<Constellation brightest="rigel" /);
  });
});

describe('a plugin from outside the checkout, in the published suite', { timeout: 240_000 }, () => {
  it('passes, but for the two props that nothing draws', () => {
    const cwd = installSuite(projectWith(STAR_SUITE));
    const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--reporter', 'verbose'];
    const { stdout, stderr } = spawnSync(process.execPath, vitest, { cwd, env: userEnv, encoding: 'utf8' });
    expect(stdout, stderr).toMatch(/✓.*Star.*shows a change of facts/);
    expect(stdout.match(/(?<=×.*> )Constellation > .*unseen \w+|×.*> Star.*/g)).toEqual([
      'Constellation > has an effect of its unseen brightest',
      'Constellation > has an effect of its unseen name',
    ]);
    expect(stdout).toMatch(/Tests {2}2 failed \| \d+ passed/);
  });
});
