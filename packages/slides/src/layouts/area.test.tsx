import { Group } from '@scenewright/core';
import type { ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import { Slide, SlidePlayer, TwoColumnLayout } from '../index.ts';

const htmlWith = (right: ReactNode) =>
  renderToString(
    <SlidePlayer>
      <Slide key="a">
        <TwoColumnLayout title="Title" left={<p>Words</p>} right={right} />
      </Slide>
    </SlidePlayer>,
  );

it('marks a slot with a figure on a server, so that the text beside it does not move when the player starts', () => {
  expect(htmlWith(<Group id="figure" />)).toContain('data-area="right column" data-text="below"');
  expect(htmlWith(<p>More words</p>)).toContain('data-area="right column" style');
});
