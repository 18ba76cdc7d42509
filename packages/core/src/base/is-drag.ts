/** How many pixels a press may move and still be a click. */
const CLICK_SLOP = 5;

type Point = Pick<MouseEvent, 'clientX' | 'clientY'>;

/** Whether a pointer has gone too far from where it was pressed to count as a click. */
export const isDrag = (down: Point, now: Point): boolean =>
  Math.hypot(now.clientX - down.clientX, now.clientY - down.clientY) > CLICK_SLOP;
