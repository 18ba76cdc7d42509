import { Report, type Region } from '@scenewright/core';
import {
  use,
  useCallback,
  useLayoutEffect,
  useRef,
  useState,
  type CSSProperties,
  type ReactNode,
  type RefObject,
} from 'react';
import { Part } from '../deck/part.tsx';
import { SlideContext } from '../deck/slide-state.ts';
import { useStore } from '../deck/store.ts';
import { definitionOf, writtenChildren } from '../written.ts';
import { keepTextFitted, type Fit } from './fit-text.ts';
import { besideText, type Regions } from './regions.ts';

/** Half of the body size is 14 px at 1280 × 720: the least that the back of a room can read. */
const SMALLEST_READABLE = 0.5;
/** Text that shares a slot with a diagram, chart or model takes no more of its height than this. */
const MOST_BESIDE_FIGURE = 0.45;

interface FitterProps {
  readonly box: RefObject<HTMLElement | null>;
  readonly limit: number;
  readonly onFit: (fit: Fit) => void;
}

/** Apart from the area, so that coming near renders no `Slot`, which would have the story read again. */
function Fitter({ box, limit, onFit }: FitterProps): null {
  // Text beside a figure decides its region, which must be known before anyone is watching.
  const near = useStore(use(SlideContext)!.near);
  const active = near !== undefined && (near || limit < 1);
  useLayoutEffect(
    () => (active ? keepTextFitted(box.current!, limit, onFit) : undefined),
    [active, box, limit, onFit],
  );
  return null;
}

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
  const [hasFigure, setHasFigure] = useState(false);
  const [tooSmall, setTooSmall] = useState(false);
  const [textShare, setTextShare] = useState(0);
  const shared = hasFigure && !backdrop;
  const textBelow = definitionOf(writtenChildren(children)[0]) !== undefined;

  const onFigure = useCallback(() => setHasFigure(true), []);
  const onFit = useCallback(
    ({ scale, share }: Fit) => {
      setTooSmall(scale < SMALLEST_READABLE);
      // In whole hundredths, so that a resize seldom compiles the story again.
      if (shared) setTextShare(Math.ceil(share * 100) / 100);
    },
    [shared],
  );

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
        <Part
          className="sw-flow"
          onFigure={onFigure}
          {...besideText(wide, textShare, textBelow)}
          portrait={besideText(tall, textShare, textBelow)}
        >
          {children}
        </Part>
      </div>
      <Fitter box={box} limit={shared ? MOST_BESIDE_FIGURE : 1} onFit={onFit} />
      {tooSmall && (
        <Report
          code="text-too-small"
          severity="warning"
          message={`the text of its ${name} fits only at less than half its size.`}
          fix="Shorten it, or spread it over two slides."
        />
      )}
    </>
  );
}
