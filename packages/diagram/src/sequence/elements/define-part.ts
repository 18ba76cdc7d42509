import { defineElement, type ElementComponent, type ElementSpec, type PropKinds } from '@scenewright/core';
import { addToDiagramPlugin, diagramPlugin } from '../../plugin.ts';

/** Declares an element of sequence diagrams, which a page that does not import it lacks. */
export const definePart = <Kinds extends PropKinds>(spec: ElementSpec<Kinds>): ElementComponent<Kinds> =>
  addToDiagramPlugin(defineElement({ ...spec, plugin: () => diagramPlugin() }));
