import {
  clamp01,
  mixOf,
  moveOf,
  progressThrough,
  type ElementState,
  type Frame,
  type Timeline,
} from '@scenewright/compiler';
import type { SceneMark } from '../../collect/own-scene-context.ts';
import { CROSSFADE } from '../../overlay/box-driver.ts';
import { overlayPlanOf } from '../../overlay/plan-overlays.ts';

/** The neighbouring scenes in which some DOM is shown: its own, or all those through which its box stays the same. */
export interface Stay {
  readonly first: number;
  readonly last: number;
  /** Its box in the last of them, if it is in one. */
  readonly box: ElementState | undefined;
}

/** How far a stay has come. Each part runs from 0 to 1, and the next begins where it ends. */
export interface Phases {
  enter: number;
  hold: number;
  exit: number;
  /** Whether any of it can be seen. */
  isSeen: boolean;
}

/** In order. A box that goes and comes back has more than one. */
export function staysOf(timeline: Timeline, where: SceneMark | string): Stay[] {
  if (typeof where !== 'string') {
    const index = timeline.segments.findIndex(({ id }) => id === where.id);
    return index < 0 ? [] : [{ first: index, last: index, box: undefined }];
  }
  const stays: Stay[] = [];
  for (const { sceneIndex, state } of overlayPlanOf(timeline).versions.get(where)?.states ?? []) {
    const first = stays.at(-1)?.last === sceneIndex - 1 ? stays.pop()!.first : sceneIndex;
    stays.push({ first, last: sceneIndex, box: state });
  }
  return stays;
}

/** The stay that is on show, or else the next to come, or else the last. */
export function currentStay(stays: readonly Stay[], frame: Frame): Stay | undefined {
  const isOver = ({ last, box }: Stay) =>
    last < frame.sceneIndex || (last === frame.sceneIndex && box && frame.values[box.offset] === 0);
  return stays.find((stay) => !isOver(stay)) ?? stays.at(-1);
}

/** Whether the stay's box is in both scenes in play. At an end of the stay, its content is then being replaced. */
export function isBoxShared({ box }: Stay, { segments }: Timeline, { sceneIndex }: Frame): boolean {
  const isIn = (index: number) => segments[index]?.states.get(box!.id)?.offset === box!.offset;
  return box !== undefined && isIn(sceneIndex) && isIn(sceneIndex + 1);
}

function readEntrance(stay: Stay, timeline: Timeline, frame: Frame, into: Phases): void {
  const { u, windows } = moveOf(frame);
  if (isBoxShared(stay, timeline, frame)) {
    // From halfway, when it becomes the box's live content and can be measured.
    const mix = mixOf(frame, stay.box);
    into.enter = clamp01(mix * 2 - 1);
    into.isSeen = mix > CROSSFADE[0];
  } else {
    into.enter = stay.box ? frame.values[stay.box.offset]! : progressThrough(...windows.enter, u);
    into.isSeen = into.enter > 0;
  }
}

/** Returns how much of the last scene's part of the hold is over. */
function readExit(stay: Stay, timeline: Timeline, frame: Frame, into: Phases): number {
  const { u, windows } = moveOf(frame);
  if (isBoxShared(stay, timeline, frame)) {
    const mix = mixOf(frame, stay.box);
    into.exit = progressThrough(...CROSSFADE, mix);
    return progressThrough(0, CROSSFADE[0], mix);
  }
  const window = stay.box?.node.timing?.exit?.window ?? windows.exit;
  into.exit = progressThrough(...window, u);
  return progressThrough(0, window[0], u);
}

export function readPhases(stay: Stay, timeline: Timeline, frame: Frame, into: Phases): void {
  const { first, last } = stay;
  const { sceneIndex } = frame;
  into.enter = Number(sceneIndex >= first);
  into.hold = into.exit = Number(sceneIndex > last);
  into.isSeen = false;
  if (sceneIndex === first - 1) readEntrance(stay, timeline, frame, into);
  if (sceneIndex < first || sceneIndex > last) return;
  const leaves = sceneIndex === last && last < timeline.segments.length - 1;
  const held = leaves ? readExit(stay, timeline, frame, into) : clamp01(moveOf(frame).u);
  into.hold = (sceneIndex - first + held) / (last - first + 1);
  into.isSeen = into.exit < 1;
}
