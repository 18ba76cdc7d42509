import { clamp01, mixOf, type ElementState, type Frame, type Timeline } from '@scenewright/compiler';
import { sameValue } from '../../base/same-value.ts';
import type { FilmValues } from './film.ts';
import { isFilm, isMapOf } from './is-film.ts';

export type FilmState = ElementState<FilmValues>;

/** Neighbouring scenes that show the same part of a film. `from` and `to` are in the story's progress. */
interface Chapter {
  readonly state: FilmState;
  readonly from: number;
  to: number;
}

/** One film in one box or on one shape, for as many scenes as it stays there. */
export interface FilmRun {
  /** The same in the next compilation, unless the run begins elsewhere. */
  readonly key: string;
  readonly firstScene: number;
  /** That of its box or shape. */
  readonly offset: number;
  /** For each of its scenes. */
  readonly chapters: Chapter[];
}

const CHAPTER_PROPS = ['scrub', 'start', 'end', 'speed', 'fps'] as const;

const planned = new WeakMap<Timeline, ReadonlyMap<ElementState, FilmRun>>();

function planRuns({ segments }: Timeline): Map<ElementState, FilmRun> {
  const runs = new Map<ElementState, FilmRun>();
  const latest = new Map<string, FilmRun>();
  segments.forEach(({ states, start, end }, sceneIndex) => {
    for (const found of states.values()) {
      if (!isFilm(found.definition)) continue;
      const state = found as unknown as FilmState;
      const holder = found.parent && isMapOf(found.parent) ? found.parent : found;
      let run = latest.get(holder.id);
      let before = run?.chapters[sceneIndex - 1 - run.firstScene];
      if (!run || !before || !sameValue(before.state.props.src, state.props.src)) {
        run = {
          key: `${holder.id} ${sceneIndex}`,
          firstScene: sceneIndex,
          offset: holder.offset,
          chapters: [],
        };
        before = undefined;
      }
      const earlier = before?.state.props;
      const goesOn = CHAPTER_PROPS.every((name) => sameValue(earlier?.[name], state.props[name]));
      const chapter = goesOn ? before : undefined;
      if (chapter) chapter.to = end;
      run.chapters[sceneIndex - run.firstScene] = chapter ?? { state, from: start, to: end };
      latest.set(holder.id, run);
      runs.set(holder, run);
    }
  });
  return runs;
}

/** A story's films, by the state of each one in a region, and of each shape whose `map` is one. */
export function filmRunsOf(timeline: Timeline): ReadonlyMap<ElementState, FilmRun> {
  if (!planned.has(timeline)) planned.set(timeline, planRuns(timeline));
  return planned.get(timeline)!;
}

/** Whether a run is in either of the two scenes in play. */
export const isInPlay = ({ firstScene, chapters }: FilmRun, { sceneIndex }: Frame): boolean =>
  sceneIndex >= firstScene - 1 && sceneIndex < firstScene + chapters.length;

/** Whether any of a run that is in play can be seen. */
export function isSeen(run: FilmRun, frame: Frame): boolean {
  const { firstScene, offset } = run;
  const { sceneIndex, values } = frame;
  const isComing = sceneIndex < firstScene;
  // Its holder may be there already, with another picture.
  return values[offset]! > 0 && (!isComing || mixOf(frame, run) > 0 || values[offset]! < 1);
}

export const chapterAt = ({ firstScene, chapters }: FilmRun, { sceneIndex }: Frame): Chapter =>
  chapters[Math.min(Math.max(sceneIndex - firstScene, 0), chapters.length - 1)]!;

/** The time to show, in seconds, of a film that lasts `duration`. With reduced motion, one that scrubs cuts halfway. */
export function filmTime(chapter: Chapter, frame: Frame, duration: number, reducedMotion: boolean): number {
  const { scrub, start, end = duration, speed } = chapter.state.props;
  const length = Math.min(end, duration) - start;
  if (length <= 0) return start;
  if (!scrub) return start + ((frame.clock * speed) % length);
  const through = (frame.progress - chapter.from) / (chapter.to - chapter.from);
  const part = clamp01((through - scrub[0]) / (scrub[1] - scrub[0]));
  return start + length * (reducedMotion ? Math.round(part) : part);
}
