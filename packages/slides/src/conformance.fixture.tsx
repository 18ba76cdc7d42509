import { definePlugin } from '@scenewright/core';
import type { ConformanceSuite } from '@scenewright/conformance';
import { Slide, TitleLayout } from './index.ts';
import { LayoutMarker, SlideMarker } from './markers.ts';

export default {
  plugin: definePlugin({ name: 'slides', elements: [SlideMarker, LayoutMarker] }),
  scene: (key, content) => <Slide key={key}>{content}</Slide>,
  generated: { SlideMarker: null, Layout: <TitleLayout title="Title" /> },
  cases: [],
} satisfies ConformanceSuite;
