import { Background, Prose, Scene, ScrollArticle, TextBox } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import { parse } from 'node-html-parser';
import { expect, it } from 'vitest';
import { prerenderPage } from './prerender-page.ts';

it('opens a built article with all of its prose, on the first scene’s colours', async () => {
  const story = (
    <ScrollArticle>
      {['a', 'b'].map((id) => (
        <Scene key={id}>
          <Background color="#102030" />
          <Prose>Text {id}</Prose>
          <TextBox x={0.25}>Caption {id}</TextBox>
        </Scene>
      ))}
    </ScrollArticle>
  );
  const timeline = await compileScenes(story);
  const stories = [{ wide: timeline, tall: timeline }];
  const built = await prerenderPage({ default: story }, stories, { player: 'page', isPage: true }, []);
  const textsIn = (html, selector) =>
    parse(html)
      .querySelectorAll(selector)
      .map(({ text }) => text);

  expect(textsIn(built.firstScene, '.sw-passage')).toEqual(['Text a', 'Text b']);
  expect(textsIn(built.firstScene, '.sw-stage .sw-box')).toEqual(['Caption a']);
  expect(parse(built.firstScene).querySelector('.sw-article').getAttribute('style')).toBe(
    '--sw-paper:#102030;--sw-paper-opacity:100%;--sw-ink:#f4f6fb;',
  );
  expect(textsIn(built.html, '.sw-passage')).toEqual(['Text aCaption a', 'Text bCaption b']);
});
