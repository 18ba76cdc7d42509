export { clamp01 } from './clamp.ts';
export { compileStory, type CompileOptions } from './compile-story.ts';
export { segmentAt, type AssetUse, type Segment } from './compile/segment.ts';
export { curveAt, curveThrough, type Curve } from './curve.ts';
export { progressThrough } from './compile/windows.ts';
export {
  defineElement,
  type Blend,
  type CheckContext,
  type Dynamic,
  type ElementDefinition,
  type ElementSpec,
  type PropInputs,
  type PropKinds,
  type PropValues,
} from './define-element.ts';
export {
  definePlugin,
  type BrowserStandIns,
  type FileCheck,
  type Plugin,
  type PluginSpec,
} from './define-plugin.ts';
export {
  describeError,
  describeValue,
  diagnose,
  formatDiagnostic,
  suggest,
  type Diagnostic,
  type Place,
  type Problem,
  type SourcePosition,
} from './diagnostics.ts';
export type { Ease } from './ease.ts';
export type {
  ElementEditorHint,
  Literal,
  SceneEditorHint,
  Starter,
  StarterContext,
  StarterElement,
} from './editing.ts';
export type { Appearance, Expand, ExpandContext } from './expand/expand-composites.ts';
export type { Dependency } from './expand/inputs.ts';
export { placeOfState } from './expand/key-states.ts';
export { wrongParent } from './expand/read-element.ts';
export { color } from './kinds/any-color.ts';
export { checkValue } from './kinds/check-value.ts';
export { colorOnDemand, readHexColor, readLinearColor, type Rgb } from './kinds/color.ts';
export { asset, callback, choice, flag, isUrl, text } from './kinds/discrete.ts';
export { loadAllColors } from './kinds/load-all-colors.ts';
export { number, regionProps, vector2, vector3, type Vector2, type Vector3 } from './kinds/numeric.ts';
export {
  defineKind,
  INVALID,
  type AssetCompression,
  type AssetLoader,
  type EditorHint,
  type KindOf,
  type KindOptions,
  type KindSpec,
  type NumericCodec,
  type PropKind,
  type ReferenceHint,
} from './kinds/prop-kind.ts';
export { FieldError, isRecord, readFields, readList } from './kinds/read-fields.ts';
export { reference } from './kinds/reference.ts';
export { limits, tooManyElements } from './limits.ts';
export { progressManagerDefinition, type AutoAdvance, type Pacing } from './progress-manager.ts';
export { nearestState, type LiveElement } from './sample/live-elements.ts';
export { numbersRest } from './sample/numbers-rest.ts';
export { readElement, type ElementValues } from './sample/read-element.ts';
export { mixOf, moveOf, type Frame, type Sampler } from './sample/sampler.ts';
export { sceneDefinition, type SceneProps, type Transition } from './scene.ts';
export type {
  ElementNode,
  ElementState,
  Props,
  SceneSnapshotContext,
  Story,
  StoryNode,
  Viewport,
} from './story.ts';
export type { SceneSpan, Snapshot, Timeline } from './timeline.ts';
export type { Timing, TimingWindow } from './timing.ts';
export { viewDefinition } from './view.ts';
