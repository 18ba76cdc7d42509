import type { Frame } from '@scenewright/compiler';
import { TextBox } from '../elements/text-box.ts';
import type { Moment } from '../engine/engine.ts';
import type { Look, OverlayPlan } from './plan-overlays.ts';
import { removeTabStops } from './tab-stops.ts';

const { slots } = TextBox.definition;
const percent = (fraction: number): string => `${+(fraction * 100).toFixed(4)}%`;

/** Two texts on top of each other are hard to read, so they cross in the middle half of the move only. */
function crossfade(mix: number): number {
  const t = Math.min(Math.max(mix * 2 - 0.5, 0), 1);
  return t * t * (3 - 2 * t);
}

/** Places and fades the overlay's boxes on each frame, touching only those of the current segment. */
export class BoxDriver {
  readonly #nodes = new Map<string, HTMLElement>();
  readonly #restoreTabStops = new Map<HTMLElement, () => void>();
  #shown = new Set<HTMLElement>();

  /** A node starts hidden; `draw` shows it. */
  attach(key: string, node: HTMLElement): () => void {
    this.#nodes.set(key, node);
    if (!node.hasAttribute('data-live')) this.#setLive(node, false);
    return () => {
      if (this.#nodes.get(key) === node) this.#nodes.delete(key);
      this.#restoreTabStops.get(node)?.();
      this.#restoreTabStops.delete(node);
    };
  }

  draw({ scenes }: OverlayPlan, { frame }: Moment): void {
    const from = scenes[frame.sceneIndex];
    const to = scenes[frame.sceneIndex + 1];
    const before = this.#shown;
    const weight = crossfade(frame.mix);
    this.#shown = new Set();
    for (const look of from?.values() ?? [])
      this.#show(look, frame, (to?.get(look.id) ?? look) === look ? 1 : 1 - weight);
    for (const look of to?.values() ?? []) {
      const earlier = from?.get(look.id);
      if (earlier !== look) this.#show(look, frame, earlier ? weight : 1);
    }
    for (const node of before) {
      if (this.#shown.has(node)) continue;
      node.style.opacity = '0';
      node.toggleAttribute('data-shown', false);
      this.#setLive(node, false);
    }
  }

  #show(look: Look, { values }: Frame, weight: number): void {
    const node = this.#nodes.get(look.key);
    const at = look.states[0]!.state.offset;
    const presence = values[at]! * weight;
    const opacity = look.kind === 'text' ? presence * values[at + slots.opacity]! : presence;
    if (!node || opacity <= 0) return;
    const { style } = node;
    style.opacity = String(opacity);
    if (look.kind === 'text') {
      style.left = percent(values[at + slots.x]!);
      style.top = percent(values[at + slots.y]!);
      style.width = percent(Math.max(values[at + slots.w]!, 0));
      style.height = percent(Math.max(values[at + slots.h]!, 0));
    }
    node.toggleAttribute('data-shown', true);
    this.#setLive(node, presence >= 0.5);
    this.#shown.add(node);
  }

  /** Only a box that is at least half there takes clicks and Tab. */
  #setLive(node: HTMLElement, live: boolean): void {
    node.toggleAttribute('data-live', live);
    const restore = this.#restoreTabStops.get(node);
    if (live) {
      restore?.();
      this.#restoreTabStops.delete(node);
    } else if (!restore) {
      this.#restoreTabStops.set(node, removeTabStops(node));
      const focused = node.ownerDocument.activeElement;
      if (focused instanceof HTMLElement && node.contains(focused)) focused.blur();
    }
  }
}
