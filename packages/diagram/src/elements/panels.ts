import {
  asset,
  choice,
  defineElement,
  imageLoader,
  number,
  text,
  vector3,
  type PropValues,
} from '@scenewright/core';
import { ImageOverlay } from '../media/image-overlay.tsx';
import { ScreenOverlay } from '../media/screen-overlay.tsx';
import { diagramPlugin } from '../plugin.ts';
import { glow, link } from './kinds.ts';

const panelProps = {
  position: vector3({ default: [0, 0, 0], about: 'Its centre, in world units.' }),
  rotation: vector3({
    default: [0, 0, 0],
    unit: 'radians',
    about: 'Turns about x, y and z, in three’s XYZ order.',
  }),
  scale: number({ default: 1, min: 0, about: 'Multiplies its size.' }),
  width: number({ default: 4, above: 0, about: 'Of the picture, without the bezel, in world units.' }),
  height: number({ above: 0, about: 'Default: from the image’s shape, or 9/16 of a screen’s width.' }),
  bezel: choice(['none', 'thin', 'dark', 'light'], { default: 'dark', about: 'The frame round it.' }),
  glow: glow({ about: 'A light round it.' }),
  opacity: number({ default: 1, min: 0, max: 1, about: 'From invisible to solid.' }),
};

const imageProps = {
  ...panelProps,
  src: asset({
    loader: imageLoader,
    required: true,
    extensions: ['.png', '.jpg', '.jpeg', '.webp', '.avif', '.gif', '.svg'],
    about: 'The image. It fills the panel, and is cropped to it.',
  }),
  alt: text({ about: 'What it shows, for screen readers.' }),
};

const screenProps = {
  ...panelProps,
  src: link(['https:', 'http:', 'about:', 'blob:', 'data:'], {
    required: true,
    extensions: ['.html', '.htm'],
    about: 'The page to show.',
  }),
  title: text({ about: 'What the page is, for screen readers.' }),
  alt: text({ about: 'Stands in for `title`.' }),
  sandbox: text({
    default: 'allow-scripts allow-forms',
    about: 'The iframe’s `sandbox`. By default the page runs, but has an origin of its own.',
  }),
  resolution: number({ default: 1024, min: 1, discrete: true, about: 'The page’s width, in CSS pixels.' }),
};

export type PanelProps = PropValues<typeof panelProps> & { readonly src: string };
export type ImagePanelProps = PropValues<typeof imageProps>;
export type ScreenProps = PropValues<typeof screenProps>;

const panel = {
  plugin: () => diagramPlugin(),
  view: () => import('../media/panels-view.ts'),
  imports: ['../media/panels-view.ts'],
};

/** A framed image that stands in the world. */
export const ImagePanel = defineElement({
  ...panel,
  name: 'ImagePanel',
  props: imageProps,
  overlay: ImageOverlay,
  starter: { id: 'image' },
});

/** A live page, in a sandboxed iframe, that stands in the world. It keeps its state from scene to scene. */
export const Screen = defineElement({ ...panel, name: 'Screen', props: screenProps, overlay: ScreenOverlay });
