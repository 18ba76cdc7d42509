/** A press that moves no further than this many pixels is a click. */
const CLICK_SLOP = 3;

export interface DragHandlers {
  /** `dx` and `dy` are in pixels from the press. */
  move(event: PointerEvent, dx: number, dy: number): void;
  end(outcome: 'dropped' | 'clicked' | 'cancelled', event: Event): void;
}

/** Follows the pointer from a press until it is released, or Escape is pressed. */
export function followDrag(press: Pick<PointerEvent, 'clientX' | 'clientY'>, handlers: DragHandlers): void {
  const following = new AbortController();
  const options = { signal: following.signal, capture: true };
  let moved = false;

  function finish(outcome: Parameters<DragHandlers['end']>[0], event: Event): void {
    following.abort();
    handlers.end(outcome, event);
  }

  function onMove(event: PointerEvent): void {
    const [dx, dy] = [event.clientX - press.clientX, event.clientY - press.clientY];
    moved ||= Math.hypot(dx, dy) > CLICK_SLOP;
    if (moved) handlers.move(event, dx, dy);
  }

  function onKey(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.key === 'Escape') finish('cancelled', event);
  }

  addEventListener('pointermove', onMove, options);
  addEventListener('pointerup', (event) => finish(moved ? 'dropped' : 'clicked', event), options);
  addEventListener('pointercancel', (event) => finish('cancelled', event), options);
  addEventListener('keydown', onKey, options);
}
