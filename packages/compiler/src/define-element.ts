import type { Segment } from './compile/segment.ts';
import type { Plugin } from './define-plugin.ts';
import type { Problem } from './diagnostics.ts';
import type { ElementEditorHint, Starter } from './editing.ts';
import type { Expand } from './expand/expand-composites.ts';
import type { NumericCodec, PropKind } from './kinds/prop-kind.ts';
import type { Frame } from './sample/sampler.ts';
import type { ElementState, Props, SceneSnapshotContext } from './story.ts';
import type { Timing } from './timing.ts';

/** Prop kinds by prop name. */
export type PropKinds = Readonly<Record<string, PropKind>>;

/** The normalised values of a set of props. */
export type PropValues<Kinds extends PropKinds> = { readonly [Name in keyof Kinds]: Kinds[Name]['default'] };

/** A value, or a function that gives it when the story compiles. */
export type Dynamic<Value> = Value | ((context: SceneSnapshotContext) => Value | undefined);

type InputOf<Kind extends PropKind> = Kind['input'] extends ((...args: never[]) => unknown) | undefined
  ? Kind['input']
  : Dynamic<Kind['input']>;

type OptionalInputs<Kinds extends PropKinds> = { readonly [Name in keyof Kinds]?: InputOf<Kinds[Name]> };

type RequiredInputs<Kinds extends PropKinds> = {
  readonly [Name in keyof Kinds as Kinds[Name]['required'] extends true ? Name : never]: Exclude<
    InputOf<Kinds[Name]>,
    undefined
  >;
};

interface SharedInputs<Kinds extends PropKinds> {
  /** `false` equals leaving the element out. */
  readonly enabled?: Dynamic<boolean>;
  /** The props that it comes from when it enters. */
  readonly enter?: Dynamic<OptionalInputs<Kinds>>;
  /** The props that it goes to when it exits. */
  readonly exit?: Dynamic<OptionalInputs<Kinds>>;
  /** How far apart its children enter, change and exit: 0 is together, 1 is one after another. */
  readonly stagger?: Dynamic<number>;
}

interface MotionInputs<Kinds extends PropKinds> {
  /** When it changes or enters within the move into its scene, and when it leaves. Its children inherit it. */
  readonly timing?: Dynamic<Timing>;
  /** States that it passes through on its way into its scene, on a smooth curve. */
  readonly via?: Dynamic<readonly OptionalInputs<Kinds>[]>;
  /** The props that it eases to under the pointer or the focus. */
  readonly hover?: Dynamic<OptionalInputs<Kinds>>;
}

/** What an author may write on an element. */
export type PropInputs<Kinds extends PropKinds> = OptionalInputs<Kinds> &
  RequiredInputs<Kinds> &
  SharedInputs<Kinds> &
  Omit<MotionInputs<Kinds>, keyof Kinds> & {
    /** The same id in the next scene is the same element. */
    readonly id?: Dynamic<string | number>;
    /** Props that apply when the viewport is taller than wide. */
    readonly portrait?: Dynamic<
      OptionalInputs<Kinds> & SharedInputs<Kinds> & Omit<MotionInputs<Kinds>, keyof Kinds>
    >;
  };

/** An element between two scenes. */
export interface Blend<Values> {
  readonly from: Values | undefined;
  readonly to: Values | undefined;
  /** Its own, which follows its `timing`. */
  readonly mix: number;
  /** The frame that is being read, and the story's scenes. Absent while `derive` is tried at rest. */
  readonly moment?: { readonly frame: Frame; readonly segments: readonly Segment[] } | undefined;
}

/** What `check` can see: the other elements of the scene and the engine's plugins. */
export interface CheckContext {
  readonly states: ReadonlyMap<string, ElementState>;
  readonly plugins: readonly Plugin[];
  report(problem: Problem): void;
}

/** An element's declaration. */
export interface ElementSpec<Kinds extends PropKinds = PropKinds> {
  readonly name: string;
  /** Its name in an earlier release, which stories and other elements' `parents` may still use. */
  readonly formerName?: string;
  readonly props: Kinds;
  /** The names of the elements that it may stand under. Default: `['Scene']`. */
  readonly parents?: readonly string[];
  /** It acts on its parent, and may also stand under any element that has all of these props. */
  readonly parentProps?: readonly string[];
  /** Makes it a setting with this id: one per scene, carried forward until replaced. */
  readonly setting?: string;
  /** Its children are content to show, kept in `props.children`, rather than elements. */
  readonly content?: boolean;
  /** The plugin that provides it: named when it is missing, and added when plugins are inferred. */
  readonly plugin?: () => Plugin;
  /** It needs no plugin: for an element that only a library's own components write. */
  readonly implicit?: boolean;
  /** What the studio's "+" inserts. With `false` it is not offered. */
  readonly starter?: Starter | false;
  /** How the studio shows and moves it. */
  readonly editor?: ElementEditorHint;
  /** The id of one that is given none. `order` counts such siblings of its kind, from 1. */
  defaultId?(props: PropValues<Kinds>, order: number): string;
  /** Settles props that depend on each other. */
  normalize?(
    props: PropValues<Kinds>,
    authored: Props,
    report: (problem: Problem) => void,
  ): PropValues<Kinds>;
  /** Reports mistakes that involve other elements, such as a reference to an unknown id. */
  check?(state: ElementState<PropValues<Kinds>>, context: CheckContext): void;
  /**
   * For one that plays by `frame.sceneProgress`: where in its scene's span it starts, and then where it rests after
   * each of its steps. A deck takes a press for each step.
   */
  stops?(props: PropValues<Kinds>): readonly number[];
  /** Makes it a composite, which turns into keyed children. */
  readonly expand?: Expand;
  /** Values that `frame.get` adds to the interpolated props, or replaces them with. */
  derive?(props: PropValues<Kinds>, blend: Blend<PropValues<Kinds>>): Props;
}

/** A prop that has numbers in the frame buffer. */
export interface NumericProp {
  readonly name: string;
  readonly slot: number;
  readonly codec: NumericCodec<unknown>;
}

/** An element's declaration, with its layout in the frame buffer. */
export interface ElementDefinition<Kinds extends PropKinds = PropKinds> extends ElementSpec<Kinds> {
  readonly parents: readonly string[];
  readonly defaults: PropValues<Kinds>;
  /** Where each numeric prop starts, counted from the element's offset. Slot 0 is presence. */
  readonly slots: { readonly [Name in keyof Kinds]: number };
  /** How many numbers one element takes. */
  readonly width: number;
  readonly numeric: readonly NumericProp[];
  readonly requiredNames: readonly string[];
  readonly assetNames: readonly string[];
}

/** The props that every element takes, and that none may declare. */
export const sharedPropNames: ReadonlySet<string> = new Set([
  'id',
  'enabled',
  'enter',
  'exit',
  'stagger',
  'portrait',
  'children',
]);

/** The props that every element takes, unless it declares one of that name itself. */
export const motionPropNames: readonly string[] = ['timing', 'via', 'hover'];

/** Whether the compiler reads a prop of this name on an element that does not declare it. */
export const isCommonProp = (name: string): boolean =>
  sharedPropNames.has(name) || motionPropNames.includes(name);

/** Declares an element as data. `defineElement` of `@scenewright/core` adds JSX and a view to this. */
export function defineElement<Kinds extends PropKinds>(spec: ElementSpec<Kinds>): ElementDefinition<Kinds> {
  const kinds = Object.entries(spec.props);
  const numeric: NumericProp[] = [];
  let width = 1;
  for (const [name, { codec }] of kinds) {
    if (sharedPropNames.has(name) || name === 'presence') {
      throw new TypeError(`${spec.name} cannot declare a prop "${name}": every element has one already.`);
    }
    if (!codec) continue;
    numeric.push({ name, slot: width, codec });
    width += codec.width;
  }
  return {
    ...spec,
    parents: spec.parents ?? ['Scene'],
    defaults: Object.fromEntries(kinds.map(([name, kind]) => [name, kind.default])) as PropValues<Kinds>,
    slots: Object.fromEntries(
      numeric.map(({ name, slot }) => [name, slot]),
    ) as ElementDefinition<Kinds>['slots'],
    width,
    numeric,
    requiredNames: kinds.filter(([, kind]) => kind.required).map(([name]) => name),
    assetNames: kinds.filter(([, kind]) => kind.loader).map(([name]) => name),
  };
}
