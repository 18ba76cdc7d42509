/** Controls an engine: the value of its `ref` and of `useSceneEngine()`. */
export interface SceneEngineHandle {
  /** Jumps to a progress from 0 to 1, with no smoothing. It is drawn by the next animation frame. */
  readonly seek: (progress: number) => void;
  /** Moves to a scene, over the current scene's `transitionDuration`. `at` is how far into its span: default 0. */
  readonly goTo: (sceneId: string, at?: number) => void;
  /** Moves to the next scene. Calls made during a move add up. */
  readonly next: () => void;
  readonly prev: () => void;
  readonly play: () => void;
  /** Stops playback, `autoAdvance` and loops. */
  readonly pause: () => void;
  readonly progress: number;
  /** The progress at which the present move will end. */
  readonly destination: number;
  readonly sceneId: string | undefined;
  /** Resolves when the story has compiled, its first assets have settled and, if it is on screen, it is drawn. */
  readonly ready: Promise<void>;
  /** Resolves just after a frame is drawn with all that it shows loaded, while its canvas can still be read. */
  readonly drawn: () => Promise<void>;
}
