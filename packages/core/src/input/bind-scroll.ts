import { segmentAt } from '@scenewright/compiler';
import type { Engine } from '../engine/engine.ts';
import { travelTo } from '../engine/handle.ts';
import { listen } from '../base/listen.ts';
import type { MoveCause } from '../engine/playhead.ts';
import { allOf } from '../base/signal.ts';
import type { ScrollTrack } from '../engine/surface.ts';
import { HistoryWriter } from './history-writer.ts';
import type { ScrollRuler } from './scroll-geometry.ts';
import { rememberProgress } from './scroll-memory.ts';

export interface ScrollBinding {
  readonly ruler: ScrollRuler;
  readonly track: ScrollTrack | undefined;
  readonly scroller: HTMLElement | undefined;
  readonly smoothing: number;
  readonly hash: boolean;
  /** Whether this engine has not been tied to the scroll position before. */
  readonly first: boolean;
  /** Gives the progress that an earlier visit noted. */
  readonly recall?: ((stage: Element | undefined) => number | undefined) | undefined;
}

const SNAP_AFTER_MS = 160;

function linkedProgress(engine: Engine): number | undefined {
  const link = location.hash.slice(1);
  return engine.timeline.value?.scenes.find(({ id }) => id === link || encodeURIComponent(id) === link)
    ?.start;
}

/** Keeps the playhead and the scroll position in step, whichever of them moves. */
export function bindScroll(engine: Engine, binding: ScrollBinding): () => void {
  const { ruler, track, scroller, smoothing, hash, first } = binding;
  const { playhead } = engine;
  const pace = track?.pace;
  const scenes = () => engine.timeline.value?.scenes ?? [];
  const withinStory = (pixels: number | undefined) =>
    pixels !== undefined && pixels >= -1 && pixels <= ruler.travel + 1;
  const address = new HistoryWriter();
  let known = ruler.read();
  let snapTimer: ReturnType<typeof setTimeout> | undefined;

  /** Scroll positions are whole pixels, so one within a pixel of a scene's start means that start. */
  function progressAt(pixels: number): number {
    if (pace) return pace.progressAt(pixels);
    const start = scenes()[segmentAt(scenes(), (pixels + 0.99) / ruler.travel)]?.start ?? 0;
    if (Math.abs(pixels - start * ruler.travel) < 1) return start;
    return pixels > ruler.travel - 1 ? 1 : Math.max(pixels / ruler.travel, 0);
  }

  function scrollToPlayhead(): void {
    ruler.write(pace?.pixelsForPlayhead(ruler.read() ?? 0) ?? playhead.progress * ruler.travel);
    known = ruler.read();
  }

  function snap(): void {
    const index = segmentAt(scenes(), playhead.destination);
    const span = scenes()[index];
    // The last scene holds, and snapping back to its start would keep the viewer from leaving.
    if (!span || index === scenes().length - 1 || !withinStory(known) || playhead.destination === span.start)
      return;
    playhead.glideTo(playhead.destination < (span.start + span.end) / 2 ? span.start : span.end, 0.4);
  }

  function onScroll(): void {
    const pixels = ruler.read();
    if (pixels === undefined || (known !== undefined && Math.abs(pixels - known) < 0.01)) return;
    known = pixels;
    playhead.follow(progressAt(pixels), engine.surface.reducedMotion.value ? 0 : smoothing);
    clearTimeout(snapTimer);
    if (track?.snap) snapTimer = setTimeout(snap, SNAP_AFTER_MS);
  }

  function onPlayheadMoved(cause: MoveCause): void {
    // A story that plays itself or recompiles must not drag back a viewer who is elsewhere on the page.
    const leads = cause === 'story' && withinStory(known) && (!pace || playhead.playing.value);
    if (cause === 'command' || leads) scrollToPlayhead();
  }

  function writeHash(): void {
    const { id } = engine.scene.value;
    if (!hash || id === undefined || !withinStory(known)) return;
    // A whole URL, since a bare hash would be taken from the page's `<base>`.
    const url = Object.assign(new URL(location.href), { hash: encodeURIComponent(id) });
    address.write(() => history.replaceState(history.state, '', url));
  }

  function followLink(): void {
    address.cancel();
    const progress = linkedProgress(engine);
    if (progress === undefined) return;
    if (withinStory(known) && Math.abs(segmentAt(scenes(), progress) - engine.scene.value.index) === 1) {
      return travelTo(engine, progress);
    }
    playhead.seek(progress);
    scrollToPlayhead();
  }

  function start(): void {
    const recalled = first ? binding.recall?.(track?.stage) : undefined;
    if (first) rememberProgress(track?.stage, undefined);
    const linked = first ? linkedProgress(engine) : undefined;
    if (recalled !== undefined) {
      ruler.write(recalled * ruler.travel);
      known = ruler.read();
    } else if (
      linked !== undefined ||
      (playhead.progress > 0 && (first || (!pace && playhead.progress < 1)))
    ) {
      playhead.seek(linked ?? playhead.progress);
      return scrollToPlayhead();
    }
    if (known !== undefined && known > 0) playhead.follow(progressAt(known), 0);
  }

  start();

  // Content that grows above the stage moves it without a scroll event.
  const shifts = new ResizeObserver(onScroll);
  for (const node of scroller ? scroller.children : [document.body]) shifts.observe(node);
  if (track) shifts.observe(track.outer);

  return allOf(
    listen(scroller ?? window, 'scroll', onScroll, { passive: true }),
    listen(window, 'hashchange', followLink),
    listen(window, 'pagehide', () =>
      rememberProgress(track?.stage, known !== undefined && known > 0 ? known / ruler.travel : undefined),
    ),
    playhead.moved.subscribe(onPlayheadMoved),
    engine.scene.subscribe(writeHash),
    engine.surface.revealed.subscribe(scrollToPlayhead),
    address.cancel,
    () => {
      shifts.disconnect();
      clearTimeout(snapTimer);
    },
  );
}
