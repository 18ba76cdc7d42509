import type { ElementDefinition, PropKinds } from './define-element.ts';
import type { Props } from './story.ts';

/** A value that can be written out in full. */
export type Literal = string | number | boolean | readonly Literal[] | { readonly [name: string]: Literal };

/** JSX for an editor to write. */
export interface StarterElement {
  readonly name: string;
  /** The module to import it from. Default: the `package` of the plugin whose starter this is. */
  readonly from?: string | undefined;
  /** One that is `undefined` is left out. */
  readonly props?: Readonly<Record<string, Literal | undefined>>;
  readonly children?: readonly (StarterElement | string)[];
}

/** What a starter's `write` is told. */
export interface StarterContext {
  /** An id that nothing in the story has. */
  readonly id: string;
  /** By the names in `asks`. */
  readonly answers: Readonly<Record<string, Literal>>;
  /** The elements that are directly under its parent, or under the composite that it joins. */
  readonly neighbours: readonly ElementDefinition[];
}

/** What the studio's "+" inserts for an element. */
export interface Starter {
  /** Its id, which is numbered if it is taken. Default: its name in lower case, if it has a position or a region. */
  readonly id?: string;
  /** What to ask for first. Default: its required props. */
  readonly asks?: PropKinds;
  /** Default: the element alone, with its id and the answers as props. */
  write?(context: StarterContext): StarterElement;
}

/** What an editor cannot tell from an element's props. */
export interface ElementEditorHint {
  readonly icon?: 'camera' | 'chart' | 'diagram' | 'edge' | 'light' | 'node' | 'solid';
  /** What the outline calls one that has no id, from its props as they are written. Anything but text is ignored. */
  label?(props: Props): unknown;
  /** It cannot be seen itself, so the viewport marks its `position` with its icon. */
  readonly marker?: boolean;
  /** Its composite leaves its id out of its children's full ids. */
  readonly flattensIds?: boolean;
  /** In a composite that holds it, each `position` is in fractions of the region, so parts can be dragged. */
  readonly manualLayout?: boolean;
}

/** What an editor needs to know of a component that is written in place of a `Scene`. */
export interface SceneEditorHint {
  /** What a new one holds. Each element needs its `from`. */
  readonly starter?: readonly StarterElement[];
  /** The props of `Scene` that it does not take. */
  readonly omits?: readonly string[];
}
