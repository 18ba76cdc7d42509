import { useAssetUrl, useStoryFrame, useTimeline, type OverlayProps } from '@scenewright/core';
import { useCallback, useRef, type ReactNode } from 'react';
import type { ImagePanelProps } from '../elements/panels.ts';
import { panelAt, statesOf } from './panel-at.ts';
import { flatBoxOf, useIsFlat } from './use-flat.ts';

function FlatImage({ id, src }: OverlayProps & { readonly src: string }): ReactNode {
  const image = useRef<HTMLImageElement>(null);
  useStoryFrame(
    useCallback(
      (frame, timeline, { width, height }) => {
        const { style } = image.current!;
        const panel = panelAt<ImagePanelProps>(timeline, frame, id);
        style.opacity = `${panel?.values.src === src ? panel.opacity : 0}`;
        if (!panel) return;
        const [x, y, w, h] = flatBoxOf(panel.values, timeline, id, frame.sceneIndex, width / height);
        const [left, top, wide, tall] = [x - w / 2, y - h / 2, w, h].map((share) => `${share * 100}%`);
        Object.assign(style, { left, top, width: wide, height: tall });
      },
      [id, src],
    ),
  );
  return (
    <img ref={image} src={useAssetUrl(src)} alt="" style={{ position: 'absolute', objectFit: 'contain' }} />
  );
}

/** An image panel's text for screen readers and, without WebGL, the image itself. */
export function ImageOverlay({ id }: OverlayProps): ReactNode {
  const states = statesOf<ImagePanelProps>(useTimeline(), id, 'ImagePanel');
  const sources = useIsFlat() ? [...new Set(states.map(({ src }) => src))] : [];
  return (
    <>
      {[...new Set(states.flatMap(({ alt }) => alt || []))].map((alt) => (
        <span key={alt} role="img" aria-label={alt} />
      ))}
      {sources.map((src) => (
        <FlatImage key={src} id={id} src={src} />
      ))}
    </>
  );
}
