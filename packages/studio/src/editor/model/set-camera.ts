import { cameraDefinition, cameraPropsFor, lensOf } from '@scenewright/core/tooling';
import { rounded } from '../../rounded.ts';
import type { Edit, Literal } from '../../source/edit.ts';
import { placeOf } from '../../story/references.ts';
import { setEdit } from './change-props.ts';
import { CORE_PACKAGE, descendants, type Item } from './outline.ts';
import { authoredOf, sceneOf, segmentOf, stateOf } from './state.ts';
import type { Store } from './store.ts';

export const isCamera = ({ definition }: Item): boolean => definition.setting === cameraDefinition.setting;

/** An angle needs a digit more than a length. */
function shorten(props: Readonly<Record<string, Literal>>): Record<string, Literal> {
  const short = (value: Literal, digits: number): Literal =>
    typeof value === 'number'
      ? rounded(value, digits)
      : Array.isArray(value)
        ? value.map((part: Literal) => short(part, digits))
        : value;
  const isAngle = (name: string) => cameraDefinition.props[name]!.hint.unit === 'radians';
  return Object.fromEntries(
    Object.entries(props).map(([name, value]) => [name, short(value, isAngle(name) ? 4 : 3)]),
  );
}

/** Writes the view as this scene's camera. */
export function setCameraFromView(store: Store): void {
  store.run((state) => {
    const [scene, pose] = [sceneOf(state), state.preview?.pose];
    if (!scene || !pose) return undefined;
    const done = { label: 'Set camera from view', show: () => ({ flying: false }) };

    const camera = descendants(scene).find(isCamera);
    if (camera) {
      const { props, unused } = cameraPropsFor(pose, stateOf(state, camera));
      const removed = unused
        .filter((name) => name in authoredOf(state, camera))
        .map((name) => [name, null] as const);
      return {
        ...done,
        edits: [setEdit(state, camera, { ...Object.fromEntries(removed), ...shorten(props) })],
      };
    }
    const carried = segmentOf(state, scene)?.states.get(cameraDefinition.setting!);
    const props = { ...shorten(cameraPropsFor(pose, undefined).props), ...lensOf(carried) };
    const element = { name: cameraDefinition.name, from: CORE_PACKAGE, props };
    const insert: Edit = { type: 'insert', at: placeOf(scene), place: 'inside', element };
    return { ...done, edits: [insert] };
  });
}
