import type { SceneStates } from '../expand/scene-states.ts';
import type { Window } from '../scene.ts';
import type { Container, ElementState } from '../story.ts';
import { overridePace, type OwnPace, type Schedule } from '../timing.ts';
import { staggerWindow, type MoveWindows } from './windows.ts';

/** An element that enters or exits, and when. */
export interface PresenceChange {
  readonly state: ElementState;
  readonly schedule: Schedule;
  /** Whether a `timing` has set its schedule. One that is only staggered still follows the frame's `mix`. */
  readonly isTimed: boolean;
  /** An element of another type with the same id in the other scene, which it turns into or comes from. */
  readonly counterpart: ElementState | undefined;
}

/** Something whose timing and stagger reach what stands under it. */
type Scope = ElementState | Container;

type Scheduler = (state: ElementState) => Schedule;

/** The elements of one scene that do the same in a move: stay, enter or exit. */
interface Cohort {
  /** Staggering parents divide their windows among these. */
  readonly members: readonly ElementState[];
  readonly leaves: boolean;
  /** The schedule of one that inherits none. */
  baseOf(scope: Scope): Schedule;
  /** The schedule of one that must keep step with something else. */
  fixedOf?(state: ElementState): Schedule | undefined;
}

const isState = (scope: Scope): scope is ElementState => 'node' in scope;
const ownOf = (scope: Scope) => (isState(scope) ? scope.node : scope);
const parentOf = (scope: Scope): Scope | undefined =>
  isState(scope) ? (scope.node.within ?? scope.parent) : scope.within;

function hasTiming(scope: Scope | undefined, leaves: boolean): boolean {
  if (!scope) return false;
  const { timing } = ownOf(scope);
  return (leaves ? timing?.exit : timing) !== undefined || hasTiming(parentOf(scope), leaves);
}

export const scheduleOver = (window: Window): Schedule => ({ window, ease: undefined, props: undefined });

function staggered(
  { window, ease, props }: Schedule,
  stagger: number,
  order: number,
  count: number,
): Schedule {
  const narrow = (pace: OwnPace): OwnPace =>
    pace.window ? { window: staggerWindow(pace.window, stagger, order, count), ease: pace.ease } : pace;
  return {
    window: staggerWindow(window, stagger, order, count),
    ease,
    props: props && new Map(Array.from(props, ([name, pace]) => [name, narrow(pace)])),
  };
}

function withOwnTiming(inherited: Schedule, scope: Scope, leaves: boolean): Schedule {
  const { timing } = ownOf(scope);
  const own = leaves ? timing?.exit : timing;
  if (!own) return inherited;
  const added = leaves ? undefined : timing?.props;
  const props =
    added && inherited.props ? new Map([...inherited.props, ...added]) : (added ?? inherited.props);
  const { window, ease } = overridePace(inherited, own);
  return { window, ease, props };
}

function createScheduler(cohort: Cohort): Scheduler {
  const orders = new Map<Scope, number>();
  const counts = new Map<Scope, number>();
  const ofParents = new Map<Scope, Schedule>();

  function enrol(scope: Scope): void {
    const parent = parentOf(scope);
    if (!parent || orders.has(scope)) return;
    if (!isState(parent)) enrol(parent);
    if (!ownOf(parent).stagger) return;
    const order = counts.get(parent) ?? 0;
    orders.set(scope, order);
    counts.set(parent, order + 1);
  }

  function inheritedBy(scope: Scope): Schedule {
    const parent = parentOf(scope);
    if (!parent) return cohort.baseOf(scope);
    let schedule = ofParents.get(parent);
    if (!schedule) ofParents.set(parent, (schedule = scheduleOf(parent)));
    const order = orders.get(scope);
    return order === undefined
      ? schedule
      : staggered(schedule, ownOf(parent).stagger, order, counts.get(parent)!);
  }

  function scheduleOf(scope: Scope): Schedule {
    const fixed = isState(scope) ? cohort.fixedOf?.(scope) : undefined;
    return fixed ?? withOwnTiming(inheritedBy(scope), scope, cohort.leaves);
  }

  // One that only acts on its parent has nothing to show, and takes no turn.
  for (const state of cohort.members) if (!state.definition.parentProps) enrol(state);
  return scheduleOf;
}

/** When the elements of `to` that are in `from` too change. Those that nothing times get `shared` itself. */
export function planChanges(from: SceneStates, to: SceneStates, shared: Schedule): Scheduler {
  if (from === to || !to.isTimed) return () => shared;
  return createScheduler({
    members: to.list.filter((state) => from.has(state.id)),
    leaves: false,
    baseOf: () => shared,
  });
}

/**
 * The elements of `scene` that `other` lacks. Unless they are timed, they fade during the scene's exit or enter
 * window, and settings during the shared one. One with a counterpart keeps step with it, as `changeOf` says.
 */
export function planPresenceChanges(
  scene: SceneStates,
  other: SceneStates,
  side: 'enter' | 'exit',
  windows: MoveWindows,
  changeOf: Scheduler,
): PresenceChange[] {
  const members = scene.list.filter((state) => other.get(state.id)?.definition !== state.definition);
  const own = scheduleOver(windows[side]);
  const shared = scheduleOver(windows.shared);
  const counterparts = new Map<ElementState, ElementState>();
  for (const state of members) {
    const counterpart = other.get(state.id);
    if (counterpart) counterparts.set(state, counterpart);
  }
  const scheduleOf = createScheduler({
    members,
    leaves: side === 'exit',
    baseOf: (scope) => (isState(scope) && scope.definition.setting !== undefined ? shared : own),
    fixedOf(state) {
      const counterpart = counterparts.get(state);
      return counterpart && changeOf(side === 'exit' ? counterpart : state);
    },
  });
  return members.map((state) => {
    const counterpart = counterparts.get(state);
    const isTimed =
      side === 'exit' && counterpart ? hasTiming(counterpart, false) : hasTiming(state, side === 'exit');
    return { state, schedule: scheduleOf(state), isTimed, counterpart };
  });
}
