import { choice, number } from '@scenewright/compiler';
import { type CSSProperties, type ReactNode } from 'react';
import { checkProps } from '../engine/check-props.tsx';
import { classes, type DomProps } from '../engine/engine-context.ts';
import { ReferenceWidthContext } from '../overlay/overlay-host.tsx';

export interface EngineARContainerProps extends DomProps {
  /** Width over height. Default 16 / 9. */
  readonly aspectRatio?: number | undefined;
  /** How the box meets its parent. Default `"fit-width"`. */
  readonly scaleMode?: 'fit-width' | 'fit-height' | 'contain' | 'cover' | undefined;
  /** Overlays are laid out at this width, in pixels, and scaled to the box. */
  readonly referenceWidth?: number | undefined;
  readonly children?: ReactNode;
}

const kinds = {
  aspectRatio: number({ default: 16 / 9, above: 0, about: 'Width over height.' }),
  scaleMode: choice(['fit-width', 'fit-height', 'contain', 'cover'], {
    default: 'fit-width',
    about: 'How it fits.',
  }),
  referenceWidth: number({ above: 0, about: 'The width at which overlays are authored.' }),
};

const CENTRING: CSSProperties = {
  display: 'flex',
  alignItems: 'center',
  justifyContent: 'center',
  width: '100%',
  height: '100%',
  overflow: 'clip',
};

/** Holds the layers in a box of fixed proportions, centred in its parent. */
export function EngineARContainer(props: EngineARContainerProps): ReactNode {
  const [{ aspectRatio, scaleMode, referenceWidth }, reports] = checkProps('EngineARContainer', kinds, props);
  const byHeight = `100cqh * ${aspectRatio}`;
  const width = {
    'fit-width': '100%',
    'fit-height': `calc(${byHeight})`,
    contain: `min(100%, ${byHeight})`,
    cover: `max(100%, ${byHeight})`,
  }[scaleMode];
  // Only "fit-width" can give a parent its height; the others take it from the parent.
  const containerType = scaleMode === 'fit-width' ? undefined : 'size';
  return (
    <div
      className={classes('sw-frame', props.className)}
      style={{ ...CENTRING, containerType, ...props.style }}
    >
      <div style={{ position: 'relative', flex: 'none', width, aspectRatio }}>
        <ReferenceWidthContext value={referenceWidth}>{props.children}</ReferenceWidthContext>
      </div>
      {reports}
    </div>
  );
}
