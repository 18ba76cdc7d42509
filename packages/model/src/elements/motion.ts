import {
  Motion as AnyMotion,
  type MotionCommand as AnyCommand,
  type MotionComponent,
  type MotionScene as AnyScene,
} from '@scenewright/core';
import type { CatalogName } from '../catalog.ts';

/** A procedural movement of a model or, with `part`, of one of its bones or nodes. */
export type MotionCommand = AnyCommand<CatalogName<'bone'>>;

/** One step of a timed sequence. */
export type MotionScene = AnyScene<CatalogName<'bone'>>;

/** Procedural movement, which needs no clip. It is core's `Motion`, with the names of the manifest's bones as its parts. */
export const Motion = AnyMotion as MotionComponent<CatalogName<'bone'>>;
