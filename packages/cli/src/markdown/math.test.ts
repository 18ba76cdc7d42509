import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { runMarkdown } from './run-markdown.fixture.ts';
import { typesetPlugin } from './typeset-plugin.ts';

describe('math', () => {
  it('is MathML before any script runs', async () => {
    const html = renderToStaticMarkup((await runMarkdown('Let $x^2$ be\n\n$$\\frac{a}{b}$$')).page);
    expect(html).toMatch(
      /<math>.*<msup><mi>x<\/mi><mn[^>]*>2<\/mn><\/msup>.*<math display="block".*<mfrac>/s,
    );
  });

  it('is typeset in MDX, where it is an element', async () => {
    const { page } = await runMarkdown('<Math>{String.raw`\\pi`}</Math>', { file: '/talk.mdx' });
    expect(renderToStaticMarkup(page)).toContain('<mi>π</mi>');
  });

  it('is typeset in a script too, where it is written out, and no line moves', async () => {
    const source = [
      "import { Math as M } from '@scenewright/slides';",
      '<p>é<M display>{String.raw`\\pi`}</M>',
      '<M>{tex}</M></p>',
    ].join('\n');
    const { handler } = typesetPlugin().transform as {
      handler(code: string, id: string): Promise<{ code: string }>;
    };
    const [, constant, computed] = (await handler(source, '/story.tsx')).code.split('\n');
    expect(constant).toMatch(/^<p>é<M typeset=\{\{"mathml":"<math display=.*<mi>π<\/mi>.*\}\} display>/);
    expect(computed).toBe('<M>{tex}</M></p>');
  });
});
