'use client';

// The player
export { EngineARContainer, type EngineARContainerProps } from './player/ar-container.tsx';
export { BackgroundLayer } from './player/background-layer.tsx';
export { SceneCanvas, type SceneCanvasProps } from './player/scene-canvas.tsx';
export { SceneEngine, type SceneEngineProps } from './player/scene-engine.tsx';
export { SceneReel, type SceneReelProps } from './player/scene-reel.tsx';
export { Prose } from './player/article/prose.tsx';
export { ScrollArticle, type ScrollArticleProps } from './player/article/scroll-article.tsx';
export { ScrollStage, type ScrollStageProps } from './player/scroll-stage.tsx';
export { ScrollStory, type ScrollStoryProps } from './player/scroll-story.tsx';
export { EngineOverlayHost } from './overlay/overlay-host.tsx';
export { KeyboardInput } from './input/keyboard-input.ts';
export { ScrollInput, type ScrollInputProps } from './input/scroll-input.ts';
export { TimeInput, type TimeInputProps } from './input/time-input.ts';
export { useCurrentScene, useGoToScene, useSceneEngine, useSceneProgress } from './player/hooks.ts';
export { Counter, type CounterProps } from './player/words/counter.tsx';
export { Reveal, type RevealProps } from './player/words/reveal.tsx';
export { useOwnScene, type OwnScene } from './player/words/use-own-scene.ts';
export type { CurrentScene, SceneEngineHandle } from './engine/handle.ts';

// Elements
export { corePlugin } from './elements/core-plugin.ts';
export { Background } from './elements/background.ts';
export { Camera } from './elements/camera/camera.ts';
export { ContactShadow } from './elements/contact-shadow/contact-shadow.ts';
export { Effects } from './elements/effects/effects.ts';
export { Environment } from './elements/environment/environment.ts';
export { Video } from './elements/film/film.ts';
export { ImageSequence } from './elements/film/image-sequence.ts';
export { Floor } from './elements/floor/floor.ts';
export { Fog } from './elements/fog/fog.ts';
export {
  Action,
  GamepadMap,
  InputController,
  KeyMap,
  PinchMap,
  PointerMap,
  WheelMap,
} from './elements/input.ts';
export { Ambient, Directional, Hemisphere, Lighting, Point, Spot } from './elements/lighting/lighting.ts';
export {
  Box,
  Cone,
  Cylinder,
  Group,
  Icosahedron,
  Plane,
  Sphere,
  Torus,
  type ElementEvent,
} from './elements/primitives/primitives.ts';
export { AreaLight } from './elements/area-light/area-light.ts';
export { ClipPlane } from './elements/clip-plane/clip-plane.ts';
export { Particles } from './elements/particles/particles.ts';
export { Shape, Text3D } from './elements/extruded/extruded.ts';
export type { MotionCommand, MotionScene } from './elements/motion/motion-commands.ts';
export { Motion, type MotionComponent } from './elements/motion/motion.ts';
export { ProgressManager } from './elements/progress-manager.ts';
export { Scene, type SceneProps } from './elements/scene.tsx';
export { TextBox } from './elements/text-box.ts';
export { View } from './elements/view.ts';
export { formatDiagnostic } from '@scenewright/compiler';
export type {
  Diagnostic,
  SceneSnapshotContext,
  SourcePosition,
  Timeline,
  Timing,
  Transition,
  Vector2,
  Vector3,
} from '@scenewright/compiler';

// JSX compilers look for this in the import source itself.
export { createElement } from './create-element.ts';

// For plugins. What a WebGL view needs besides is in `@scenewright/core/view`.
export {
  defineElement,
  type ElementComponent,
  type ElementSpec,
  type OverlayProps,
} from './collect/define-element.tsx';
export {
  definePlugin,
  type ActionHandler,
  type ActionInput,
  type Plugin,
  type PluginSpec,
} from './collect/define-plugin.ts';
export { Report } from './collect/report.tsx';
export { Fallback, Slot, type Region, type SlotProps } from './collect/slot.tsx';
export { wrapsScene } from './collect/scene-wrappers.ts';
export { useKeys } from './input/keyboard-input.ts';
export { useAssetUrl, useHold, useStoryFrame } from './player/hooks.ts';
export { commandsOf, isMotion, isTimed, type MotionProps } from './elements/motion/read-motion.ts';
export { readBackgroundColor } from './elements/background.ts';
export { useCallHandler } from './player/use-call-handler.ts';
export { useStableCallback } from './base/use-stable-callback.ts';
export { parseUrl } from './base/parse-url.ts';
export { isDrag } from './base/is-drag.ts';
export { download, type DownloadOptions } from './assets/download.ts';
export { imageLoader } from './assets/image-loader.ts';
export { useElementFrame, useIsDrawing, useLoadingProgress, useTimeline } from './player/hooks.ts';
export {
  asset,
  callback,
  checkValue,
  choice,
  clamp01,
  color,
  colorOnDemand,
  defineKind,
  describeError,
  describeValue,
  FieldError,
  flag,
  INVALID,
  isRecord,
  mixOf,
  nearestState,
  number,
  readElement,
  readHexColor,
  readLinearColor,
  reference,
  regionProps,
  suggest,
  text,
  vector2,
  vector3,
} from '@scenewright/compiler';
export type {
  Appearance,
  AssetCompression,
  AssetLoader,
  ElementDefinition,
  ElementNode,
  ElementState,
  ElementValues,
  Expand,
  ExpandContext,
  BrowserStandIns,
  FileCheck,
  Frame,
  LiveElement,
  Problem,
  PropInputs,
  PropKind,
  PropKinds,
  PropValues,
  Starter,
  Viewport,
} from '@scenewright/compiler';

export { useIsPrinting, useSceneCues } from './player/capture-hooks.ts';
export type { SceneCues } from './engine/capture.ts';
