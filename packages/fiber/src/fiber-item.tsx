import { describeError, type ElementState, type ElementValues } from '@scenewright/core';
import type { Stage } from '@scenewright/core/view';
import { Component, Suspense, useLayoutEffect, type ReactNode } from 'react';
import type { Group } from 'three';
import { fiberPartsOf } from './define-fiber-element.ts';

/** Stands in while a component loads. When it goes there are new materials to compile, and a frame to draw. */
function Loading({ stage }: { readonly stage: Stage }): null {
  useLayoutEffect(() => {
    const release = stage.hold();
    return () => {
      stage.prime();
      stage.invalidate();
      release();
    };
  }, [stage]);
  return null;
}

interface FiberItemProps {
  readonly stage: Stage;
  readonly state: ElementState;
  /** `undefined` while it is absent. */
  readonly values: ElementValues | undefined;
  /** Where it keeps the group that holds its meshes, by its offset. */
  readonly groups: Map<number, Group>;
}

/** One element's component. If it throws, it alone is left out. */
export class FiberItem extends Component<FiberItemProps, { readonly failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override shouldComponentUpdate({ values }: FiberItemProps, { failed }: { failed: boolean }): boolean {
    return values !== this.props.values || failed !== this.state.failed;
  }

  override componentDidCatch(error: unknown): void {
    const message = `its view threw "${describeError(error)}", and is left out.`;
    this.props.stage.report(
      { code: 'view-failed', message, fix: 'Fix the error in that component.' },
      this.props.state,
    );
  }

  override render(): ReactNode {
    if (this.state.failed) return null;
    const { stage, state, values, groups } = this.props;
    const View = fiberPartsOf(state.definition)!.view;
    return (
      <group
        visible={values !== undefined}
        ref={(group: Group) => {
          groups.set(state.offset, group);
          return () => void (groups.get(state.offset) === group && groups.delete(state.offset));
        }}
      >
        <Suspense fallback={<Loading stage={stage} />}>
          <View {...(values ?? { ...state.props, presence: 0 })} id={state.id} />
        </Suspense>
      </group>
    );
  }
}
