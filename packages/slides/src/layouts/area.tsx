import type { Region } from '@scenewright/core';
import { useCallback, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { SlidePart } from '../deck/slide-part.tsx';
import { definitionOf, authoredChildren } from '../authored-children.ts';
import { Fitter } from './fitter.tsx';
import { besideText, type Regions } from './regions.ts';

const variables = (prefix: string, region: Region) =>
  Object.fromEntries(
    Object.entries(region).map(([name, value]) => [prefix + name, `${+(value * 100).toFixed(3)}%`]),
  );

interface AreaProps {
  /** For styles and diagnostics. */
  readonly name: string;
  readonly regions: Regions;
  /** The regions of the figures in it, if they lie under its text rather than beside it. */
  readonly backdrop?: Regions;
  readonly children: ReactNode;
}

/** A slot of a layout. Its text shrinks to fit it, and a diagram, chart or model fills what the text leaves. */
export function Area({ name, regions, backdrop, children }: AreaProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const written = authoredChildren(children).map(definitionOf);
  // One that is written here is known before any effect runs, so that a built page opens with its text in place.
  const [hasFigure, setHasFigure] = useState(written.some((one) => one?.props.w));
  const [textShare, setTextShare] = useState(0);
  const shared = hasFigure && !backdrop;
  const textBelow = written[0] !== undefined;

  const onFigure = useCallback(() => setHasFigure(true), []);

  const { wide, tall } = backdrop ?? regions;
  const style = { ...variables('--', regions.wide), ...variables('--tall-', regions.tall) } as CSSProperties;
  return (
    <>
      <div
        ref={box}
        className="sw-area"
        data-area={name}
        data-text={shared ? (textBelow ? 'below' : 'above') : undefined}
        style={style}
      >
        <SlidePart
          className="sw-flow"
          onFigure={onFigure}
          {...besideText(wide, textShare, textBelow)}
          portrait={besideText(tall, textShare, textBelow)}
        >
          {children}
        </SlidePart>
      </div>
      <Fitter name={name} box={box} onShare={shared ? setTextShare : undefined} />
    </>
  );
}
