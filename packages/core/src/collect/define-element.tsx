import {
  defineElement as defineData,
  type ElementDefinition,
  type ElementSpec as DataSpec,
  type Frame,
  type LiveElement,
  type PropInputs,
  type PropKinds,
  type Props,
  type Timeline,
  type Viewport,
} from '@scenewright/compiler';
import type { ComponentType, ReactNode } from 'react';
import type { CanvasPresentation } from './canvas-contract.ts';
import { ContentSource } from './content-source.tsx';
import { useReporting, Nested, type ReportedProps } from './reporting.tsx';
import { sourceOf } from './source-positions.ts';
import { withinElementLimit } from './within-limits.tsx';
import type { ViewLoader } from './view-contract.ts';

/** What an element's `overlay` component receives. */
export interface OverlayProps {
  /** The element's full id. */
  readonly id: string;
}

/** From 0 to 1 across the viewport, from the top left. */
interface ViewportPoint {
  readonly x: number;
  readonly y: number;
}

/** Where the parts of a composite are seen in one frame. */
interface SeenParts {
  /** The full id of the frontmost part at a point. */
  idAt(point: ViewportPoint): string | undefined;
  /** The line along a part, or round it and back to its start. It is empty for one that is not drawn. */
  outlineOf(id: string): ViewportPoint[];
}

/** How an element is shown. */
export interface Presentation {
  /** Loads the module whose default export draws it in WebGL. Elements that load the same module share one view. */
  readonly view?: ViewLoader;
  /** What `view` imports, as the specifiers are written, so that a build can preload it. */
  readonly imports?: readonly string[];
  /** Draws it in place of `view` with `renderer="canvas"`. Without this it is left out there, with a warning. */
  readonly canvas?: CanvasPresentation;
  /** Whether `view` has anything to do for these props. It is loaded once that is so in some scene. Default: always. */
  readonly usesView?: (props: Props) => boolean;
  /** Its view only changes what others draw, so by itself it does not start WebGL. */
  readonly passiveView?: boolean;
  /** Its view plays the `Motion` under it, which otherwise changes its `position` and `rotation` in the frame. */
  readonly playsMotion?: 'whole' | 'with-parts';
  /** It is drawn translucent and placed on the screen, not on the ground, so a `Floor` must not hide any of it. */
  readonly overFloor?: boolean;
  /** DOM for the overlay layer: mounted once for each id, in story order. Move it with `useElementFrame`. */
  readonly overlay?: ComponentType<OverlayProps>;
  /** An element that one of its props holds, such as a film in `map`. It is compiled as its first child. */
  readonly childInProps?: (written: Props) => ReactNode;
  /** Its children are text that `normalize` reads, and are not rendered. */
  readonly textChildren?: boolean;
  /** For a composite that draws its own parts, so that the studio can select and outline them. */
  locate?(timeline: Timeline, element: LiveElement, frame: Frame, viewport: Viewport): SeenParts | undefined;
}

/** An element's declaration: its props, and how it is shown. */
export type ElementSpec<Kinds extends PropKinds = PropKinds> = DataSpec<Kinds> & Presentation;

/** An element, to write in JSX and to list in a plugin. */
export interface ElementComponent<Kinds extends PropKinds = PropKinds> {
  (props: PropInputs<Kinds> & { readonly children?: ReactNode }): ReactNode;
  readonly definition: ElementDefinition<Kinds>;
}

export const presentationOf = (definition: ElementDefinition): Presentation => definition as Presentation;

/** The component of a definition. It renders nothing itself: the engine reads it from React's tree. */
export function componentOf<Kinds extends PropKinds>(
  definition: ElementDefinition<Kinds>,
): ElementComponent<Kinds> {
  function Element(props: ReportedProps & { readonly children?: ReactNode }): ReactNode {
    const children = presentationOf(definition).textChildren ? undefined : props.children;
    const held = presentationOf(definition).childInProps?.(props);
    if (!useReporting(definition, props) || (children === undefined && !held)) return null;
    return definition.content ? (
      <ContentSource source={sourceOf(props)}>{children}</ContentSource>
    ) : (
      <Nested>
        {held}
        {withinElementLimit(children)}
      </Nested>
    );
  }
  return Object.assign(Element, { definition, displayName: definition.name });
}

/** Declares an element. Its JSX types, validation and interpolation all come from its props. */
export function defineElement<Kinds extends PropKinds>(spec: ElementSpec<Kinds>): ElementComponent<Kinds> {
  return componentOf(defineData(spec));
}
