import { clamp01, mixOf, type LiveElement, type Props } from '@scenewright/compiler';
import { listen } from '../base/listen.ts';
import { allOf } from '../base/signal.ts';
import { presentationOf } from '../collect/define-element.tsx';
import type { Engine, SampledFrame } from '../engine/engine.ts';

const HOVER_SECONDS = 0.2;

const hasHover = ({ from, to }: LiveElement): boolean => (from?.node.hover ?? to?.node.hover) !== undefined;

/** Whether an element is the one with this full id, or above it. */
const holds = ({ id }: LiveElement, inner: string | undefined): boolean =>
  inner !== undefined && (inner === id || inner.startsWith(`${id}/`));

/** Moves an element's numbers `weight` of the way to its `hover` in one of its scenes. */
function addHover(
  element: LiveElement,
  hover: Props | undefined,
  weight: number,
  values: Float64Array,
  into: Float64Array,
): void {
  const goal = new Float64Array(element.definition.width);
  for (const { name, slot, codec } of element.definition.numeric) {
    if (hover?.[name] === undefined) continue;
    codec.encode(hover[name], goal, slot);
    for (let part = slot; part < slot + codec.width; part++)
      into[part]! += (goal[part]! - values[element.offset + part]!) * weight;
  }
}

/** Eases the elements under the pointer or the keyboard's focus to their `hover` props. */
export function bindHover(engine: Engine): () => void {
  /** By id, from 0 to 1, for those that are not at 0. */
  const amounts = new Map<string, number>();
  let hoverable: { among: readonly LiveElement[]; elements: LiveElement[] } | undefined;
  let pointer: PointerEvent | undefined;
  let pointed: string | undefined;
  let focused: string | undefined;
  let drawnAt = NaN;

  function hoverableIn({ timeline, frame }: SampledFrame): readonly LiveElement[] {
    const among = timeline.elementsAt(frame.sceneIndex);
    if (hoverable?.among !== among) hoverable = { among, elements: among.filter(hasHover) };
    return hoverable.elements;
  }

  /** The layers are siblings, and whichever takes the pointer stands for all. */
  const isInStage = (node: Element): boolean =>
    node.closest('.sw-layer')?.parentElement === engine.surface.node.value?.parentElement;

  function idOf(node: Element): string | undefined {
    const marked = node.closest('[data-id]');
    const { timeline, frame } = engine.sampled!;
    const id = marked?.getAttribute('data-id') ?? '';
    const isKnown = [0, 1].some((ahead) => timeline.segments[frame.sceneIndex + ahead]?.states.has(id));
    // The author's own markup may use the attribute too.
    return isKnown ? id : marked?.parentElement ? idOf(marked.parentElement) : undefined;
  }

  function drawnAtPoint(x: number, y: number, { timeline, frame }: SampledFrame): string | undefined {
    const solid = engine.surface.pick?.(2 * x - 1, 1 - 2 * y);
    if (solid !== undefined) return solid;
    for (const element of timeline.elementsAt(frame.sceneIndex)) {
      if (frame.values[element.offset]! < 0.5) continue;
      const parts = presentationOf(element.definition).locate?.(
        timeline,
        element,
        frame,
        engine.surface.viewport.value,
      );
      const id = parts?.idAt({ x, y });
      if (id !== undefined) return id;
    }
    return undefined;
  }

  function underPointer(): string | undefined {
    const { sampled } = engine;
    const layer = engine.surface.node.value;
    if (!pointer || !sampled || !layer || hoverableIn(sampled).length === 0) return undefined;
    const { clientX, clientY } = pointer;
    const node = (layer.getRootNode() as Document | ShadowRoot).elementFromPoint(clientX, clientY);
    if (!node || !isInStage(node)) return undefined;
    const { left, top, width, height } = layer.getBoundingClientRect();
    return idOf(node) ?? drawnAtPoint((clientX - left) / width, (clientY - top) / height, sampled);
  }

  /** Asks for a frame only if one of the hovers has to change. */
  function update(): void {
    pointed = underPointer();
    if (!engine.sampled) return;
    const changes = (element: LiveElement) => goalOf(element) !== (amounts.get(element.id) ?? 0);
    if (hoverableIn(engine.sampled).some(changes)) engine.invalidate();
  }

  const goalOf = (element: LiveElement): number => Number(holds(element, pointed) || holds(element, focused));

  function apply(sampled: SampledFrame, seconds: number): void {
    const { frame } = sampled;
    const elements = engine.capture.shot.value ? [] : hoverableIn(sampled);
    const step = engine.surface.reducedMotion.value ? 1 : seconds / HOVER_SECONDS;
    for (const id of amounts.keys()) if (!elements.some((element) => element.id === id)) amounts.delete(id);
    for (const element of elements) {
      const goal = goalOf(element);
      const amount = clamp01((amounts.get(element.id) ?? 0) + (goal ? step : -step));
      if (amount !== goal) engine.invalidate();
      if (amount === 0) {
        amounts.delete(element.id);
        continue;
      }
      amounts.set(element.id, amount);
      const { from, to, offset, definition } = element;
      const weight = amount * amount * (3 - 2 * amount);
      const mix = from && to ? clamp01(mixOf(frame, element)) : Number(!from);
      const changes = new Float64Array(definition.width);
      addHover(element, from?.node.hover, weight * (1 - mix), frame.values, changes);
      addHover(element, to?.node.hover, weight * mix, frame.values, changes);
      changes.forEach((change, slot) => {
        if (change !== 0)
          engine.edits.set(frame.values, offset + slot, frame.values[offset + slot]! + change);
      });
    }
    // The story has moved under a pointer that may be still. What is there is known once the frame is drawn.
    if (pointer && frame.progress !== drawnAt) queueMicrotask(update);
    drawnAt = frame.progress;
  }

  function point(event: PointerEvent | undefined): void {
    pointer = event?.pointerType === 'touch' ? undefined : event;
    update();
  }

  function focus(node: EventTarget | undefined): void {
    const counts =
      node instanceof Element && engine.sampled && isInStage(node) && node.matches(':focus-visible');
    focused = counts ? idOf(node) : undefined;
    update();
  }

  return allOf(
    engine.editing.subscribe(({ sampled, seconds }) => apply(sampled, seconds)),
    listen(window, 'pointermove', point, { passive: true }),
    listen(window, 'pointerout', (event) => event.relatedTarget ?? point(undefined)),
    listen(window, 'focusin', (event) => focus(event.composedPath()[0])),
    listen(window, 'focusout', () => focus(undefined)),
  );
}
