import { TextBox } from '@scenewright/core';
import { inPartsLayer } from '@scenewright/core/tooling';
import type { ReactNode } from 'react';
import { Image } from '../content/image.tsx';
import { SlideContext } from '../deck/slide-state.ts';
import { themeStyle, type DeckTheme } from '../theme.ts';
import type { MarginProps } from './margin-props.ts';

/** The boxes are the margins that layouts leave. The footer stops short of the player's buttons. */
const HEADER = { x: 0.06, y: 0.015, w: 0.88, h: 0.05, portrait: { x: 0.065, y: 0.005, w: 0.87, h: 0.03 } };
const FOOTER = { x: 0.06, y: 0.92, w: 0.68, h: 0.07, portrait: { x: 0.065, y: 0.94, w: 0.55, h: 0.055 } };

const CSS = inPartsLayer(`
.sw-box:has(>*>.sw-margin){z-index:1}
.sw-margin{display:flex;align-items:center;gap:1em;height:100%;color:var(--sw-muted);font:max(11px,min(1.25cqw,2.223cqh))/1.4 var(--sw-font);pointer-events:none}
.sw-margin-text{min-width:0;overflow:hidden;text-overflow:ellipsis;white-space:nowrap}
.sw-margin-text>p{display:inline}
.sw-margin a{color:var(--sw-accent);pointer-events:auto}
.sw-logo{display:flex;flex:none;align-items:center;color:var(--sw-text)}
.sw-logo>.sw-image{flex:none;min-height:0;margin:0}
.sw-logo :is(img,svg),.sw-logo>.sw-image>img{width:auto;max-width:12em;height:1.9em;border-radius:0;object-fit:contain}
`);

/**
 * A slide's header, footer and logo. They are text boxes that keep their ids from slide to slide, so they stand still
 * while the slides change, and fade only where they differ.
 */
export function Margins({ header, footer, logo, theme }: MarginProps & { theme: DeckTheme }): ReactNode {
  const style = themeStyle(theme);
  return (
    // They outlast any one slide, so they have none of its steps and do not wait for it to be near.
    <SlideContext value={undefined}>
      <style href="scenewright-slide-margins" precedence="scenewright-slides">
        {CSS}
      </style>
      {Boolean(header) && (
        <TextBox id="slide-header" {...HEADER}>
          <div className="sw-margin sw-header" style={style}>
            <div className="sw-margin-text">{header}</div>
          </div>
        </TextBox>
      )}
      {Boolean(footer || logo) && (
        <TextBox id="slide-footer" {...FOOTER}>
          <div className="sw-margin sw-footer" style={style}>
            {Boolean(logo) && (
              <div className="sw-logo">{typeof logo === 'string' ? <Image src={logo} /> : logo}</div>
            )}
            {Boolean(footer) && <div className="sw-margin-text">{footer}</div>}
          </div>
        </TextBox>
      )}
    </SlideContext>
  );
}
