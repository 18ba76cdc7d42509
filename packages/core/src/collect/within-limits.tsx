import { limits, sceneDefinition, tooManyElements } from '@scenewright/compiler';
import { Fragment, isValidElement, type ReactNode } from 'react';
import { Report } from './report.tsx';
import { sceneWrapperName } from './scene-wrappers.ts';

// The compiler holds the limits, but React renders everything first: far over them, it would run out of memory.

function countOf(children: unknown): number {
  if (Array.isArray(children))
    return (children as unknown[]).reduce<number>((sum, child) => sum + countOf(child), 0);
  if (!isValidElement<{ children?: unknown }>(children)) return 0;
  return children.type === Fragment ? countOf(children.props.children) : 1;
}

/** The children of a scene or an element or, if they alone are too many for a scene, a diagnostic. */
export const withinElementLimit = (children: ReactNode): ReactNode =>
  countOf(children) > limits.elementsPerScene ? <Report {...tooManyElements} /> : children;

/** A story's children, without the scenes after the first that is too many, which the compiler reports. */
export function withinSceneLimit(children: ReactNode): ReactNode {
  if (countOf(children) <= limits.scenes) return children;
  let scenes = 0;
  function cut(child: ReactNode): ReactNode {
    if (Array.isArray(child)) return (child as ReactNode[]).map(cut);
    if (!isValidElement<{ enabled?: unknown; children?: ReactNode }>(child)) return child;
    if (child.type === Fragment) return <Fragment key={child.key}>{cut(child.props.children)}</Fragment>;
    const { definition } = child.type as { definition?: unknown };
    if (definition !== sceneDefinition && !sceneWrapperName(child.type)) return child;
    if (scenes > limits.scenes) return null;
    if (child.props.enabled === undefined) scenes++;
    return child;
  }
  return cut(children);
}
