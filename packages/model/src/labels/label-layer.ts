import type { Timeline } from '@scenewright/core';
import { findText } from './find-text.ts';
import { layOutLabels, type Box, type Pin, type Size } from './lay-out-labels.ts';

/** A label's DOM. `root` fills the overlay. */
export interface LabelNodes {
  readonly root: HTMLElement;
  readonly dot: HTMLElement;
  readonly line: HTMLElement;
  readonly text: HTMLElement;
}

interface Entry extends LabelNodes {
  readonly onPin: (pin: Pin) => void;
  size: Size;
}

/** What is left of a label whose anchor is behind the model. */
const DIMMED = 0.35;
const FOCUSABLE = 'a[href],button,input,select,textarea,[tabindex]';

const sizeOf = ({ offsetWidth: width, offsetHeight: height }: HTMLElement): Size => ({ width, height });
const moveTo = (x: number, y: number): string => `translate(${x.toFixed(2)}px,${y.toFixed(2)}px)`;

function setLive({ root, text }: LabelNodes, live: boolean): void {
  root.toggleAttribute('data-live', live);
  // Plain text stays for screen readers; only what Tab could reach has to go.
  text.inert = !live && text.querySelector(FOCUSABLE) !== null;
}

function hide(nodes: LabelNodes): void {
  nodes.root.style.opacity = '0';
  setLive(nodes, false);
}

function draw(nodes: LabelNodes, pin: Pin, box: Box, space: Size): void {
  const { root, dot, line, text } = nodes;
  const [x, y] = [pin.x * space.width, pin.y * space.height];
  const [left, top] = [box.x - box.width / 2, box.y - box.height / 2];
  // The line points at the nearest point on the text's middle row, and stops where it meets the text.
  const dx = Math.max(Math.min(x, left + box.width - 1), left + 1) - x;
  const dy = box.y - y;
  const outside = Math.abs(box.x - x) > box.width / 2;
  const length = outside ? Math.hypot(dx, dy) : Math.max(Math.abs(dy) - box.height / 2, 0);
  root.style.opacity = String(pin.opacity * (1 - (1 - DIMMED) * pin.occlusion));
  dot.style.transform = moveTo(x, y);
  line.style.transform = `${moveTo(x, y)} rotate(${Math.atan2(dy, dx).toFixed(4)}rad) scaleX(${(length / 100).toFixed(4)})`;
  text.style.transform = moveTo(Math.round(left), Math.round(top));
  if (root.hasAttribute('data-live') !== pin.opacity >= 0.5) setLive(nodes, pin.opacity >= 0.5);
}

/** Moves the labels' DOM to the anchors that the story's view finds, without React. */
export class LabelLayer {
  readonly #entries = new Map<string, Entry>();
  #pins: readonly Pin[] = [];
  #shown = new Set<Entry>();
  #space: Size = { width: 0, height: 0 };

  /** Sizes come from an observer. Returns the function that detaches. */
  attach(id: string, nodes: LabelNodes, onPin: (pin: Pin) => void): () => void {
    const entry = { ...nodes, onPin, size: sizeOf(nodes.text) };
    const measure = () => {
      entry.size = sizeOf(nodes.text);
      this.#space = sizeOf(nodes.root);
      this.show([...this.#pins]);
    };
    // Test environments such as jsdom have none.
    const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(measure);
    observer?.observe(nodes.root);
    observer?.observe(nodes.text);
    this.#entries.set(id, entry);
    hide(nodes);
    measure();
    return () => {
      observer?.disconnect();
      if (this.#entries.get(id) === entry) this.#entries.delete(id);
    };
  }

  /** Shows these labels and hides the rest. */
  show(pins: readonly Pin[]): void {
    this.#pins = pins;
    // Once the frame's text boxes have moved too, and still before the browser paints it.
    if (pins.length > 0 || this.#shown.size > 0) queueMicrotask(() => this.#pins === pins && this.#layOut());
  }

  #layOut(): void {
    const labels = this.#pins.flatMap((pin) => {
      const entry = this.#entries.get(pin.id);
      return entry ? [{ ...pin, entry, size: entry.size }] : [];
    });
    const before = this.#shown;
    this.#shown = new Set(labels.map(({ entry }) => entry));
    for (const entry of before) if (!this.#shown.has(entry)) hide(entry);
    const texts = labels[0] ? findText(labels[0].entry.root) : [];
    layOutLabels(labels, this.#space, texts).forEach((box, index) => {
      const label = labels[index]!;
      label.entry.onPin(label);
      draw(label.entry, label, box, this.#space);
    });
  }
}

const labelLayers = new WeakMap<Timeline, LabelLayer>();

/** A timeline belongs to one engine, and is the one thing that both its views and its overlays can see. */
export function labelLayerOf(timeline: Timeline): LabelLayer {
  if (!labelLayers.has(timeline)) labelLayers.set(timeline, new LabelLayer());
  return labelLayers.get(timeline)!;
}
