import {
  mixOf,
  useAssetUrl,
  useStoryFrame,
  useTimeline,
  type Frame,
  type OverlayProps,
  type Timeline,
  type Viewport,
} from '@scenewright/core';
import { useCallback, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import type { ScreenProps } from '../elements/panels.ts';
import { panelAt, statesOf } from './panel-at.ts';
import { linkOf, type Projection } from './panel-link.ts';
import { flatBoxOf, useIsFlat } from './use-flat.ts';

const SPACE: CSSProperties = { position: 'absolute', inset: 0 };
const FRAME: CSSProperties = { position: 'absolute', border: 0, transformOrigin: '0 0', background: '#fff' };

/** Chromium without a GPU leaves out the wrong part of a canvas, mirrored top to bottom, behind an opaque iframe. */
const MAX_OPACITY = 0.999;

/** An iframe takes these only when it loads, so each pair has an iframe of its own. */
const keyOf = ({ src, sandbox }: ScreenProps): string => `${sandbox} ${src}`;

function flatProjection(
  props: ScreenProps,
  timeline: Timeline,
  id: string,
  frame: Frame,
  viewport: Viewport,
): Projection {
  const aspect = viewport.width / viewport.height;
  const [x, y, width, height] = flatBoxOf(props, timeline, id, frame.sceneIndex, aspect);
  const matrix = [width, 0, 0, 0, 0, height, 0, 0, 0, 0, 1, 0, x - width / 2, y - height / 2, 0, 1];
  return { matrix, aspect: (width * aspect) / height, radius: 0 };
}

/** Lays an iframe over its panel. The space round it may be scaled, so its pixels are not the viewport's. */
function project(iframe: HTMLIFrameElement, { matrix, aspect, radius }: Projection, width: number): void {
  const { offsetWidth, offsetHeight } = iframe.parentElement!;
  const height = Math.round(width / aspect);
  const [rows, columns] = [
    [offsetWidth, offsetHeight, 0, 1],
    [width, height, Infinity, 1],
  ];
  const flat = matrix.map((value, at) => (at === 10 ? 1 : (value * rows[at % 4]!) / columns[at >> 2]!));
  Object.assign(iframe.style, {
    width: `${width}px`,
    height: `${height}px`,
    borderRadius: `${radius * width}px`,
    transform: `matrix3d(${flat.join()})`,
  });
}

function Page({ id, page }: OverlayProps & { readonly page: ScreenProps }): ReactNode {
  const iframe = useRef<HTMLIFrameElement>(null);
  const [wanted, setWanted] = useState(false);
  const isFlat = useIsFlat();
  const src = useAssetUrl(page.src);
  const key = keyOf(page);

  const onFrame = useCallback(
    (frame: Frame, timeline: Timeline, viewport: Viewport) => {
      const panel = panelAt<ScreenProps>(timeline, frame, id);
      const { from, to } = panel?.element ?? {};
      const [leaving, coming] = [from ?? to, to ?? from].map((state) => state && keyOf(state.props) === key);
      // It loads one scene ahead, and then stays.
      if (leaving || coming) setWanted(true);
      const element = iframe.current!;
      const mix = mixOf(frame, from ?? to);
      const share = Number(leaving) * (1 - mix) + Number(coming) * mix;

      function place(): void {
        const projection =
          panel &&
          (isFlat
            ? flatProjection(panel.values, timeline, id, frame, viewport)
            : linkOf(timeline, id).projection);
        const opacity = projection ? panel.opacity * share : 0;
        element.style.opacity = String(Math.min(opacity, MAX_OPACITY));
        element.style.visibility = opacity > 0 ? 'visible' : 'hidden';
        element.inert = !(opacity > 0 && panel!.values.presence * share >= 0.5);
        element.style.pointerEvents = element.inert ? 'none' : 'auto';
        if (projection && opacity > 0) project(element, projection, panel.values.resolution);
      }
      linkOf(timeline, id).listeners.set(key, place);
      place();
    },
    [id, key, isFlat],
  );
  useStoryFrame(onFrame);

  const title = page.title ?? page.alt ?? page.src;
  return (
    <iframe ref={iframe} title={title} sandbox={page.sandbox} src={wanted ? src : undefined} style={FRAME} />
  );
}

/** A screen's iframes: one for each page that it shows in some scene. */
export function ScreenOverlay({ id }: OverlayProps): ReactNode {
  const pages = new Map(
    statesOf<ScreenProps>(useTimeline(), id, 'Screen').map((page) => [keyOf(page), page]),
  );
  return (
    <div style={SPACE}>
      {[...pages].map(([key, page]) => (
        <Page key={key} id={id} page={page} />
      ))}
    </div>
  );
}
