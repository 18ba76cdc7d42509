import type { Story } from '@scenewright/compiler';
import type { Plugin } from '../collect/define-plugin.ts';
import type { Engine, SampledFrame } from './engine.ts';

declare global {
  interface WindowEventMap {
    /**
     * How the studio, the exporters and embeds meet engines that they did not render. It is an event, and not a
     * React context, because the studio joins pages that are started by the user's own code.
     */
    'scenewright:mount': CustomEvent<Engine>;
  }
}

/** What a listener to `scenewright:mount` passes to `engine.attach`. It stays until the engine unmounts. */
export interface Tool {
  /** Sees each story that is collected, and says what to compile in its place. */
  transformStory?(story: Story, plugins: readonly Plugin[]): { story: Story; plugins: readonly Plugin[] };
  /** May overwrite a frame's values before any layer reads them. */
  patchFrame?(sampled: SampledFrame): void;
  /** Whether it shows a picture in place of this frame's WebGL, which is then not drawn. */
  standsIn?(sampled: SampledFrame): boolean;
  /** The engine has been unmounted. */
  detach(): void;
}
