import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, listing, scenewright, type Files } from '../command-line.fixture.ts';
import { CHART_FILES, DIAGRAM_STORY } from '../figures.fixture.ts';

async function exportSvg(files: Files, ...options: string[]) {
  const folder = folderWith(files);
  const { code, stderr } = await scenewright(
    folder,
    'export',
    'story.tsx',
    '--format',
    'svg',
    '--out',
    'out',
    ...options,
  );
  const read = (name: string) => readFileSync(join(folder, 'out', name), 'utf8');
  return { code, stderr, names: listing(join(folder, 'out')), read };
}

const countOf = (kind: string, svg: string) => svg.split(`data-kind="${kind}"`).length - 1;

describe('export --format svg', () => {
  it('writes each scene of a diagram at the given size, with its icons inside', async () => {
    const { code, stderr, names, read } = await exportSvg(
      { 'story.tsx': DIAGRAM_STORY },
      '--size',
      '800x600',
    );
    expect({ code, stderr, names }).toEqual({ code: 0, stderr: '', names: ['small.svg', 'then-grown.svg'] });
    const svg = read('then-grown.svg');
    expect([countOf('node', read('small.svg')), countOf('node', svg), countOf('edge', svg)]).toEqual([
      2, 3, 1,
    ]);
    expect(svg).toContain('viewBox="0 0 800 600"');
    expect(svg).toContain('data-id="shop/cache"');
    expect(svg).toContain('href="data:image/svg+xml');
    expect(svg).not.toMatch(/href="(?!data:|#)|<\/script>/);
  });

  it("reads a chart's table from public/", async () => {
    const { code, stderr, read } = await exportSvg(CHART_FILES);
    expect([code, stderr, countOf('bar', read('sales.svg'))]).toEqual([0, '', 3]);
  });

  it('says what it could not draw', async () => {
    const { code, stderr, names } = await exportSvg({
      'story.tsx': `import { Background, Box, Scene } from '@scenewright/core';
        export default <Scene key="solid"><Background imageUrl="/gone.png" /><Box id="b" /></Scene>;`,
    });
    expect([code, names]).toEqual([1, ['solid.svg']]);
    expect(stderr).toMatch(/missing-file.*nothing-to-draw.*1 error, 1 warning/s);
  });
});
