import { defineKind, INVALID, isUrl, type KindOf, type Props } from '@scenewright/compiler';
import { isValidElement, type ReactElement } from 'react';
import { imageLoader } from '../../assets/image-loader.ts';
import { Video } from './film.ts';

const VIDEO_URL = /\.(mp4|m4v|mov|webm|mkv)($|[?#])/i;

/** The element that a `map` is or stands for, unless it is an image. It is compiled as the shape's child. */
export function filmOfMap({ map }: Props): ReactElement | undefined {
  if (typeof map === 'string' && VIDEO_URL.test(map)) return <Video src={map} />;
  return isValidElement(map) ? map : undefined;
}

/** A shape's `map`. Its value is the URL of an image, and `undefined` for a film. */
export const surfaceMap: KindOf<string | ReactElement, string | undefined, object> = defineKind(
  {
    kind: 'asset',
    expected: 'a URL, a <Video> or an <ImageSequence>',
    loader: imageLoader,
    parse: (map) => (filmOfMap({ map }) ? undefined : isUrl(map) ? map : INVALID),
  },
  { about: 'An image or a film on its surface.' },
);
