import {
  definePlugin as defineData,
  type Plugin as DataPlugin,
  type PluginSpec as DataSpec,
} from '@scenewright/compiler';
import type { SceneEngineHandle } from '../base/scene-engine-handle.ts';
import type { ViewLoader } from './view-contract.ts';

/** One movement or press by the viewer, already multiplied by the action's `speed`. */
export interface ActionInput {
  readonly source: 'drag' | 'click' | 'wheel' | 'key' | 'pinch' | 'button' | 'stick';
  /** Rightwards. A drag across the viewport's height is 1. */
  readonly dx: number;
  /** Downwards, or for a pinch inwards. */
  readonly dy: number;
}

/** Does what an `Action` of a plugin's own type stands for. */
export type ActionHandler = (input: ActionInput, engine: SceneEngineHandle) => void;

interface PlayerParts {
  /** Handlers by `Action` type. */
  readonly actions?: Readonly<Record<string, ActionHandler>>;
  /** Views that belong to no element and run on every frame, such as physics or a camera driver. */
  readonly systems?: readonly ViewLoader[];
  /** What `systems` import, as the specifiers are written, so that a build can preload it. */
  readonly imports?: readonly string[];
}

/** A plugin, as it is declared. */
export type PluginSpec = DataSpec & PlayerParts;

/** Elements, actions and systems for an engine's `plugins`. */
export type Plugin = DataPlugin & PlayerParts;

/** Declares a plugin. By convention a function `<name>Plugin()` returns it. */
export function definePlugin(spec: PluginSpec): Plugin {
  return defineData(spec);
}
