import type { ElementState, PropKinds, PropValues, Segment } from '@scenewright/compiler';
import type { ElementComponent } from '../../collect/define-element.tsx';
import { Action, modifierNames, type Modifier } from '../../elements/input.ts';

/** One map, with the action and the controller above it. */
export interface Binding<Values = unknown> {
  readonly map: Values;
  readonly type: string;
  readonly speed: number;
  readonly scope: 'canvas' | 'window';
}

/** A scene's maps. */
export function mapsOf(segment: Segment | undefined): ElementState[] {
  return [...(segment?.states.values() ?? [])].filter(
    ({ parent }) => parent?.definition === Action.definition,
  );
}

export function bindingsOf<Kinds extends PropKinds>(
  maps: readonly ElementState[],
  kind: ElementComponent<Kinds>,
): Binding<PropValues<Kinds>>[] {
  return maps
    .filter(({ definition }) => definition === kind.definition)
    .map(({ props, parent: action }) => ({
      map: props as PropValues<Kinds>,
      type: action!.props.type as string,
      speed: action!.props.speed as number,
      scope: action!.parent!.props.scope as Binding['scope'],
    }));
}

/** Whether exactly these modifiers are held, not counting `ignored`. */
export function holds(
  event: MouseEvent | KeyboardEvent,
  wanted: readonly Modifier[],
  ignored?: Modifier,
): boolean {
  return modifierNames.every(
    (name) => event[`${name}Key`] === wanted.includes(name) || (name === ignored && !wanted.includes(name)),
  );
}

/** A movement with the part that `axis` leaves out set to zero. */
export function along(axis: 'x' | 'y' | 'xy', dx: number, dy: number): { dx: number; dy: number } {
  return { dx: axis === 'y' ? 0 : dx, dy: axis === 'x' ? 0 : dy };
}

const INTERACTIVE = 'a,button,input,textarea,select,summary,label,[contenteditable]';

/** Whether an event falls in a binding's scope. The whole window's scope leaves out controls. */
export function inScope({ scope }: Binding, { target }: Event, canvas: HTMLElement): boolean {
  if (!(target instanceof Element) || target.closest(INTERACTIVE)) return false;
  return scope === 'window' || canvas.contains(target);
}
