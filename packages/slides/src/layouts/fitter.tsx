import { Report } from '@scenewright/core';
import { useLayoutEffect, useState, type ReactNode, type RefObject } from 'react';
import { useSlide } from '../deck/slide-state.ts';
import { useStore } from '../deck/store.ts';
import { keepTextFitted } from './fit-text.ts';

/** Half of the body size is 16 px at 1280 × 720: about the least that the back of a room can read. */
const SMALLEST_READABLE = 0.5;
/** Text that shares a slot with a diagram, chart or model takes no more of its height than this. */
const MAX_SHARE_BESIDE_FIGURE = 0.45;

interface FitterProps {
  /** What the box is to its slide, for the warning. */
  readonly name: string;
  /** Rendered before the fitter. Its first child holds the text. */
  readonly box: RefObject<HTMLElement | null>;
  /** Given when a figure shares the box: hears how much of its height the text takes. Keep it stable. */
  readonly onShare?: ((share: number) => void) | undefined;
}

/** Shrinks a box's text to fit while its slide is near, and warns when that makes it too small. */
export function Fitter({ name, box, onShare }: FitterProps): ReactNode {
  const [tooSmall, setTooSmall] = useState(false);
  const near = useStore(useSlide()!.near);
  // Text beside a figure decides its region, which must be known before anyone is watching.
  const active = near !== undefined && (near || onShare !== undefined);
  useLayoutEffect(() => {
    if (!active) return undefined;
    return keepTextFitted(box.current!, onShare ? MAX_SHARE_BESIDE_FIGURE : 1, ({ scale, share }) => {
      setTooSmall(scale < SMALLEST_READABLE);
      // In whole hundredths, so that a resize seldom compiles the story again.
      onShare?.(Math.ceil(share * 100) / 100);
    });
  }, [active, box, onShare]);

  const message = `the text of its ${name} fits only at less than half its size.`;
  return (
    tooSmall && (
      <Report
        code="text-too-small"
        severity="warning"
        message={message}
        fix="Shorten it, or spread it over two slides."
      />
    )
  );
}
