import type { ElementState, Segment, Vector3 } from '@scenewright/compiler';
import { presentationOf } from '../collect/define-element.tsx';
import type { ElementEvent } from '../elements/primitives/primitives.ts';
import { callHandler } from '../engine/call-handler.ts';
import type { Engine } from '../engine/engine.ts';
import { allOf } from '../base/signal.ts';

/** With more, nobody could Tab past the story. */
const MAX_BUTTONS = 100;

const found = new WeakMap<Segment, ElementState[]>();

function clickablesOf(segment: Segment): ElementState[] {
  let states = found.get(segment);
  if (states) return states;
  found.set(segment, (states = []));
  for (const state of segment.states.values()) {
    if (typeof state.props.onClick !== 'function' || !presentationOf(state.definition).view) continue;
    if (states.push(state) === MAX_BUTTONS) break;
  }
  return states;
}

/**
 * Gives the keyboard and screen readers a button for each thing in the current scene's canvas that takes clicks.
 * A button is seen only while it has the focus. `centreOf` is in world units.
 */
export function bindClickButtons(
  engine: Engine,
  host: HTMLElement,
  centreOf: (state: ElementState) => Vector3,
): () => void {
  /** By id, so that one keeps the focus through a recompile and into the next scene. */
  const buttons = new Map<string, HTMLButtonElement>();

  function show(states: readonly ElementState[]): void {
    const ids = new Set(states.map(({ id }) => id));
    for (const [id, button] of buttons) if (!ids.has(id) && buttons.delete(id)) button.remove();
    for (const state of states) {
      const { id, props } = state;
      const button = buttons.get(id) ?? host.appendChild(document.createElement('button'));
      const textContent = typeof props.alt === 'string' ? props.alt : id;
      buttons.set(id, Object.assign(button, { type: 'button', className: 'sw-click', textContent }));
      button.dataset.id = id;
      button.onclick = (nativeEvent) =>
        callHandler(engine, state, 'onClick', {
          id,
          point: centreOf(state),
          nativeEvent,
        } satisfies ElementEvent);
    }
  }

  function update(): void {
    const segment = engine.timeline.value?.segments[engine.scene.value.index];
    show(segment ? clickablesOf(segment) : []);
  }

  update();
  return allOf(engine.scene.subscribe(update), engine.timeline.subscribe(update), () => show([]));
}
