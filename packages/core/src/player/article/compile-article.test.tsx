import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { Background, Box, ProgressManager, Prose, Scene, ScrollArticle, ScrollStory } from '../../index.ts';
import { compileScenes } from '../../server.ts';

describe('an article without a browser', () => {
  const scene = (key, others) => (
    <Scene key={key}>
      <Prose>Text {key}</Prose>
      {others}
    </Scene>
  );
  const codesOf = async (story) => (await compileScenes(story)).diagnostics.map(({ code }) => code);

  it('opens on its paper, unless the first scene has a background', async () => {
    const colorsIn = async (...scenes) => {
      const timeline = await compileScenes(<ScrollArticle>{scenes}</ScrollArticle>);
      return timeline.scenes.map(({ start }) => timeline.sample(start).get('background').color);
    };
    const red = <Background gradient="linear-gradient(#ff0000, #ff0000)" />;
    expect(await colorsIn(scene('a'), scene('b', red), scene('c'))).toEqual([
      '#ffffff',
      '#ff0000',
      '#ff0000',
    ]);
    expect(await colorsIn(scene('a', red))).toEqual(['#ff0000']);
  });

  it('names a mistake', async () => {
    expect(await codesOf(<ScrollStory>{scene('a')}</ScrollStory>)).toEqual(['no-article']);
    expect(await codesOf(<ScrollArticle layout="left">{scene('a')}</ScrollArticle>)).toEqual([
      'invalid-prop',
    ]);
    const moving = (
      <Scene key="a">
        <Prose portrait={{ enabled: false }}>Text</Prose>
      </Scene>
    );
    expect(await codesOf(<ScrollArticle>{moving}</ScrollArticle>)).toEqual(['unused-prop']);
    const inProse = (
      <Scene key="a">
        <Prose>
          <Box />
        </Prose>
      </Scene>
    );
    expect(await codesOf(<ScrollArticle>{inProse}</ScrollArticle>)).toEqual(['wrong-parent']);
  });

  it('says once that scrollUnits does not set its length', async () => {
    const paced = (props) => (
      <ScrollArticle>{[scene('a', <ProgressManager {...props} />), scene('b')]}</ScrollArticle>
    );
    expect(await codesOf(paced({ scrollUnits: 3000 }))).toEqual(['unused-prop']);
    expect(await codesOf(paced({ hold: 0.2 }))).toEqual([]);
  });

  it('renders its text on a server', () => {
    const html = renderToString(<ScrollArticle>{[scene('a'), scene('b')]}</ScrollArticle>);
    expect(html.replace(/<style.*<\/style>|<[^>]*>/gs, '')).toBe('Text aText b');
  });
});
