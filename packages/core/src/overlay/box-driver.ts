import { mixOf, progressThrough, type Frame, type Props } from '@scenewright/compiler';
import { TextBox } from '../elements/text-box.ts';
import type { SampledFrame } from '../engine/engine.ts';
import type { BoxVersion, OverlayPlan } from './plan-overlays.ts';
import { TabBarrier } from './tab-barrier.ts';

/** Films declare the same props first, so these slots hold for them too. */
const { slots } = TextBox.definition;
const SIDES = ['left', 'top', 'width', 'height'] as const;
const REGION = ['x', 'y', 'w', 'h'] as const;
const percent = (fraction: number): string => `${+(fraction * 100).toFixed(4)}%`;

/** Two texts on top of each other are hard to read, so they cross in the middle half of the move only. */
export const CROSSFADE = [0.25, 0.75] as const;

/** The weight of the later of a box's two versions. */
function crossfade(frame: Frame, { states }: BoxVersion): number {
  const t = progressThrough(CROSSFADE[0], CROSSFADE[1], mixOf(frame, states[0]!.state));
  return t * t * (3 - 2 * t);
}

/** A node, and what was last written to it. */
interface Box {
  readonly node: HTMLElement;
  /** Its region: x, y, w, h. */
  readonly region: Float64Array;
  opacity: number;
  scale: number;
  rotation: number;
  blur: number;
  /** The number of the last frame that showed it. */
  drawnIn: number;
  /** Set while it is out of the Tab order. */
  barrier: TabBarrier | undefined;
}

/** Only a box that is at least half there takes clicks and Tab. */
function setLive(box: Box, live: boolean): void {
  const { node, barrier } = box;
  if (live === !barrier) return;
  node.toggleAttribute('data-live', live);
  barrier?.dispose();
  box.barrier = live ? undefined : new TabBarrier(node);
  const focused = node.ownerDocument.activeElement;
  if (!live && focused instanceof HTMLElement && node.contains(focused)) focused.blur();
}

function setOpacity(box: Box, opacity: number): void {
  if (box.opacity === opacity) return;
  box.opacity = opacity;
  box.node.style.opacity = String(opacity);
  box.node.toggleAttribute('data-shown', opacity > 0);
}

function setSide({ node, region }: Box, index: number, fraction: number): void {
  if (region[index] === fraction) return;
  region[index] = fraction;
  node.style[SIDES[index]!] = percent(fraction);
}

/** A `Reveal` fades each of its words in, so its box hurries, or they would all be grey until the last had come. */
function fadeIn({ node }: Box, presence: number): number {
  const reveals = presence > 0 && presence < 1 && node.querySelector('.sw-reveal[data-during=enter]');
  return reveals ? 1 - (1 - presence) ** 4 : presence;
}

/** At rest it has none of these styles, each of which would change how its content is positioned and painted. */
function setLook(box: Box, scale: number, rotation: number, blur: number): void {
  const { style } = box.node;
  if (box.scale !== scale) style.scale = scale === 1 ? '' : String(scale);
  if (box.rotation !== rotation) style.rotate = rotation === 0 ? '' : `${-rotation}rad`;
  if (box.blur !== blur) style.filter = blur === 0 ? '' : `blur(${blur}px)`;
  box.scale = scale;
  box.rotation = rotation;
  box.blur = blur;
}

/** Places and fades the overlay's boxes on each frame, writing only what has changed in the current segment. */
export class BoxDriver {
  readonly #boxes = new Map<string, Box>();
  /** By node, because a live node passes from one version to the next, and must not blink or lose focus. */
  readonly #known = new WeakMap<HTMLElement, Box>();
  readonly #shown = new Set<Box>();
  #frames = 0;

  /** A node starts hidden, in the region that `props` give it; `draw` shows it. */
  attach(key: string, node: HTMLElement, props: Props): () => void {
    const region = new Float64Array(SIDES.length).fill(NaN);
    const box = this.#known.get(node) ?? {
      node,
      region,
      opacity: 0,
      scale: 1,
      rotation: 0,
      blur: 0,
      drawnIn: 0,
      barrier: undefined,
    };
    this.#known.set(node, box);
    this.#boxes.set(key, box);
    if (box.opacity === 0 && props.w !== undefined)
      REGION.forEach((name, index) => setSide(box, index, props[name] as number));
    if (!node.hasAttribute('data-live')) setLive(box, false);
    return () => {
      if (this.#boxes.get(key) === box) this.#boxes.delete(key);
      box.barrier?.dispose();
      box.barrier = undefined;
    };
  }

  nodeOf(key: string): HTMLElement | undefined {
    return this.#boxes.get(key)?.node;
  }

  readonly onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === 'Tab') for (const { barrier } of this.#boxes.values()) barrier?.barScrollers();
  };

  draw({ scenes }: OverlayPlan, { frame }: SampledFrame): void {
    const from = scenes[frame.sceneIndex];
    const to = scenes[frame.sceneIndex + 1];
    if (!from?.size && !to?.size && this.#shown.size === 0) return;
    this.#frames++;
    for (const version of from?.values() ?? [])
      this.#show(
        version,
        frame,
        (to?.get(version.id) ?? version) === version ? 1 : 1 - crossfade(frame, version),
      );
    for (const version of to?.values() ?? []) {
      const earlier = from?.get(version.id);
      if (earlier !== version) this.#show(version, frame, earlier ? crossfade(frame, version) : 1, !earlier);
    }
    for (const box of this.#shown) {
      if (box.drawnIn === this.#frames) continue;
      this.#shown.delete(box);
      setOpacity(box, 0);
      if (box.node.hasAttribute('data-live')) setLive(box, false);
    }
  }

  #show(version: BoxVersion, { values }: Frame, weight: number, enters = false): void {
    const box = this.#boxes.get(version.key);
    if (!box) return;
    const at = version.states[0]!.state.offset;
    const presence = values[at]! * weight;
    const fade = enters ? fadeIn(box, presence) : presence;
    const opacity = version.kind === 'scene' ? fade : fade * values[at + slots.opacity]!;
    if (opacity <= 0) return;
    setOpacity(box, opacity);
    if (version.kind !== 'scene') {
      setSide(box, 0, values[at + slots.x]!);
      setSide(box, 1, values[at + slots.y]!);
      setSide(box, 2, Math.max(values[at + slots.w]!, 0));
      setSide(box, 3, Math.max(values[at + slots.h]!, 0));
      setLook(
        box,
        Math.max(values[at + slots.scale]!, 0),
        values[at + slots.rotation]!,
        Math.max(values[at + slots.blur]!, 0),
      );
    }
    setLive(box, presence >= 0.5);
    box.drawnIn = this.#frames;
    this.#shown.add(box);
  }
}
