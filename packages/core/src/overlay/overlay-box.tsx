import {
  describeError,
  diagnose,
  placeOfState,
  type Diagnostic,
  type ElementState,
} from '@scenewright/compiler';
import {
  Children,
  memo,
  use,
  useId,
  useLayoutEffect,
  useRef,
  type CSSProperties,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import { Guard } from '../collect/guard.tsx';
import { OwnSceneContext } from '../collect/own-scene-context.ts';
import { BehindContext } from './behind-layer.tsx';
import type { BoxDriver } from './box-driver.ts';
import { FilmCanvas } from './film-canvas.tsx';
import type { BoxVersion } from './plan-overlays.ts';
import { StillCopy } from './still-copy.tsx';

interface OverlayBoxProps {
  readonly driver: BoxDriver;
  readonly versionKey: string;
  readonly kind: BoxVersion['kind'];
  readonly state: ElementState;
  readonly live: boolean;
  readonly report: (diagnostic: Diagnostic) => void;
}

function contentFailure(error: unknown, state: ElementState): Diagnostic {
  const message = `its content threw "${describeError(error)}", and is left out.`;
  return diagnose(
    { code: 'component-threw', message, fix: 'Fix the error in that component.' },
    placeOfState(state),
  );
}

function Box(props: OverlayBoxProps): ReactNode {
  const { driver, versionKey, kind, state, live, report } = props;
  const node = useRef<HTMLDivElement>(null);
  const sceneDom = kind === 'scene' ? (state.props.children as HTMLElement) : undefined;

  useLayoutEffect(() => {
    if (!sceneDom) return undefined;
    sceneDom.classList.add('sw-content');
    node.current!.append(sceneDom);
    return () => sceneDom.remove();
  }, [sceneDom]);
  useLayoutEffect(
    () => driver.attach(versionKey, node.current!, state.props),
    [driver, versionKey, state.props],
  );
  if (sceneDom) return <div ref={node} className="sw-box" />;
  if (kind === 'film')
    return (
      <div ref={node} className="sw-box sw-film" data-id={live ? state.id : undefined}>
        <FilmCanvas state={state} />
      </div>
    );

  const children = state.props.children as ReactNode;
  const overflow = state.props.overflow as CSSProperties['overflow'];
  const content = (
    <OwnSceneContext value={versionKey}>
      <Guard onError={(error) => report(contentFailure(error, state))}>{children}</Guard>
    </OwnSceneContext>
  );
  // The empty part of a box lets the pointer through to the canvas, unless it scrolls or holds bare text.
  const solid =
    overflow === 'auto' ||
    overflow === 'scroll' ||
    Children.toArray(children).some((child) => typeof child !== 'object');
  return (
    <div
      ref={node}
      className="sw-box"
      data-id={live ? state.id : undefined}
      data-solid={solid || undefined}
      style={{ overflow }}
    >
      {live ? <div className="sw-content">{content}</div> : <StillCopy>{content}</StillCopy>}
    </div>
  );
}

/** A box in the layer behind the 3D. Screen readers still meet it at its place among the others. */
function BoxBehind(props: OverlayBoxProps): ReactNode {
  const space = use(BehindContext);
  const id = useId();
  return (
    space && (
      <div aria-owns={id}>
        {createPortal(
          <div id={id}>
            <Box {...props} />
          </div>,
          space,
        )}
      </div>
    )
  );
}

/** A `TextBox`, a film, or the DOM written directly under a scene. The driver places and fades it. */
export const OverlayBox = memo(function OverlayBox(props: OverlayBoxProps): ReactNode {
  return props.state.props.behind ? <BoxBehind {...props} /> : <Box {...props} />;
});
