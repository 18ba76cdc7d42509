import type { SiteResources } from '@scenewright/model';

/** The gallery's models. After a change, run `pnpm gen:scene-dsl` in this folder. */
export const siteResources = {
  models: [
    { type: 'Camera', path: '/models/camera.glb' },
    { type: 'Robot', path: '/models/robot.glb' },
    { type: 'Hat', path: '/models/hat.glb' },
    { type: 'Lamp', path: '/models/lamp.glb' },
  ],
} satisfies SiteResources;
