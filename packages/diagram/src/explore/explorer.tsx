import { useStableCallback, type ElementState } from '@scenewright/core';
import { IconButton, useEngine } from '@scenewright/core/tooling';
import type { FigurePointerEvent } from '@scenewright/marks';
import {
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
} from 'react';
import type { Pair } from '../box.ts';
import type { DiagramProps } from '../elements/diagram.ts';
import type { Placed, PlacedBlock } from '../expand/placed.ts';
import { foldsVariable, type Folds } from '../expand/read-scene.ts';
import type { Adjustment } from '../paint/paint-diagram.ts';
import { bindGestures } from './bind-gestures.ts';
import { Exploration } from './exploration.ts';
import { nextBlock } from './next-block.ts';

export interface ExplorerProps {
  /** The diagram in the scene that shows. */
  readonly state: ElementState;
  readonly onAdjust: (adjust: Adjustment | undefined) => void;
  /** Hears what the pointer does over the diagram. */
  readonly ref: Ref<(event: FigurePointerEvent) => void>;
}

type BlockProps = Placed<{ label?: string; collapsed?: boolean }, PlacedBlock>;

const ZOOM_STEP = 1.6;
const PAN_STEP = 0.2;
/** How far down an open group a click folds it, in diagram units. */
const HEADING_HEIGHT = 1.3;
const ARROWS: Readonly<Record<string, Pair>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const HELP =
  'Diagram. Arrows move between its parts, Enter folds or opens a group, plus and minus zoom, and 0 resets.';

const CSS = `
.sw-explorer{position:absolute;inset:0;pointer-events:auto;touch-action:pan-y;border-radius:10px;user-select:none;-webkit-user-select:none}
.sw-explorer:focus-visible{outline:2px solid #8ab4ff;outline-offset:-2px}
.sw-explorer-tools{position:absolute;right:6px;display:flex;border-radius:16px;background:#10131cd9;box-shadow:0 0 0 1px #fff2;opacity:0;transition:opacity .2s}
.sw-figure:is(:hover,:focus-within)>.sw-explorer-tools{opacity:1}
@media (hover:none){.sw-explorer-tools{opacity:1}}
@media print{.sw-explorer-tools{display:none}}
`;

/** Lets the reader zoom, pan, fold groups and light neighbours in one scene of an `interactive` diagram. */
export default function Explorer({ state, onAdjust, ref }: ExplorerProps): ReactNode {
  const engine = useEngine('Diagram');
  const surface = useRef<HTMLDivElement>(null);
  const [isZoomed, setZoomed] = useState(false);
  const [chosen, setChosen] = useState<string>();
  const [isOverHandle, setOverHandle] = useState(false);
  const [exploration] = useState(
    () =>
      new Exploration(state.sceneId, (adjust) => {
        onAdjust(adjust);
        setZoomed(exploration.isZoomed);
      }),
  );
  // An export has no reader.
  const isExporting = engine.capture.shot.value !== undefined;
  const showHandles = (isNear: boolean) =>
    exploration.showHandles(isNear || matchMedia('(hover: none)').matches);
  const start = useStableCallback(() => showHandles(false));

  useEffect(() => {
    if (isExporting) return undefined;
    const unbind = bindGestures(surface.current!, exploration);
    start();
    return () => {
      unbind();
      exploration.dispose();
      onAdjust(undefined);
    };
  }, [exploration, onAdjust, start, isExporting]);

  const ownIdOf = (full: string) => full.slice(state.id.length + 1);
  const propsOf = (full: string | undefined) =>
    state.node.children.find(({ id }) => full !== undefined && id === ownIdOf(full))?.props as
      BlockProps | undefined;

  const variable = foldsVariable(state.id, state.sceneId);
  const folds = engine.viewerVariables[variable] as Folds | undefined;
  function setFolds(next: Folds | undefined): void {
    exploration.expectLayout();
    engine.setViewerVariable(variable, next);
  }

  function toggle(group: string): void {
    setFolds({ ...folds, [ownIdOf(group)]: !propsOf(group)!.collapsed });
    exploration.light(undefined);
  }

  function reset(): void {
    exploration.showWhole();
    if (folds) setFolds(undefined);
  }

  useImperativeHandle(ref, () => ({ type, item, point }) => {
    const props = propsOf(item?.id);
    const [, y = 0, , height = 0] = item?.kind === 'group' && props ? props.placed.box : [];
    const isHandle =
      props &&
      item?.kind === 'group' &&
      (props.collapsed === true || point.y < y - height / 2 + HEADING_HEIGHT);
    setOverHandle(isHandle === true);
    exploration.light(item?.kind === 'node' || props?.collapsed ? item?.id : undefined);
    if (type === 'click' && isHandle) toggle(item.id);
  });

  function choose(direction: Pair): void {
    const { blocks } = exploration;
    // An open group is reached at its heading, since a node may stand at its centre.
    const places = new Map(
      [...blocks].map(([id, { x, y, width, height }]) => [
        id,
        propsOf(id)?.collapsed === false ? { x: x - width / 2, y: y - height / 2 } : { x, y },
      ]),
    );
    const id = nextBlock(places, chosen, direction);
    setChosen(id);
    exploration.light(id);
    if (id !== undefined) exploration.reveal(blocks.get(id)!);
  }

  /** Enter on a node folds the group round it. */
  function toggleChosen(): void {
    const props = propsOf(chosen);
    const around = props?.placed.group === undefined ? undefined : `${state.id}/${props.placed.group}`;
    const group = props?.collapsed === undefined ? around : chosen;
    if (group === undefined) return;
    toggle(group);
    setChosen(group);
    exploration.light(group);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const arrow = ARROWS[key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (arrow && shiftKey) exploration.pan([-arrow[0] * PAN_STEP, -arrow[1] * PAN_STEP]);
    else if (arrow) choose(arrow);
    else if (key === 'Enter') toggleChosen();
    else if (key === '+' || key === '=') exploration.zoom(ZOOM_STEP);
    else if (key === '-') exploration.zoom(1 / ZOOM_STEP);
    else if (key === '0') reset();
    else if (key === 'Escape') surface.current!.blur();
    else return;
    event.preventDefault();
  }

  function onBlur(): void {
    setChosen(undefined);
    exploration.light(undefined);
    showHandles(false);
  }

  if (isExporting) return null;
  // Above the region, where they hide nothing, as far as the viewport has room.
  const { y, h } = state.props as DiagramProps;
  const toolsTop = `max(-32px, 6px - ${(100 * y) / (h || 1)}%)`;
  const { label = chosen && ownIdOf(chosen), collapsed } = propsOf(chosen) ?? {};
  return (
    <>
      <style href="scenewright-explorer" precedence="scenewright-explorer">
        {CSS}
      </style>
      <div
        ref={surface}
        className="sw-explorer"
        role="application"
        aria-label={HELP}
        tabIndex={0}
        // A deck leaves alone the swipes on whatever has a touch-action of its own.
        style={{
          touchAction: isZoomed ? 'none' : undefined,
          cursor: isOverHandle ? 'pointer' : isZoomed ? 'grab' : undefined,
        }}
        onPointerEnter={() => showHandles(true)}
        onPointerLeave={() => showHandles(false)}
        onFocus={() => showHandles(true)}
        {...{ onKeyDown, onBlur }}
      />
      <div className="sw-explorer-tools" style={{ top: toolsTop }}>
        <IconButton
          label="Zoom in"
          icon="M7 2h2v5h5v2H9v5H7V9H2V7h5z"
          onClick={() => exploration.zoom(ZOOM_STEP)}
        />
        <IconButton label="Zoom out" icon="M2 7h12v2H2z" onClick={() => exploration.zoom(1 / ZOOM_STEP)} />
        <IconButton
          label="Reset the diagram"
          icon="M1 1h5v2H3v3H1zm9 0h5v5h-2V3h-3zM1 10h2v3h3v2H1zm12 0h2v5h-5v-2h3z"
          onClick={reset}
        />
      </div>
      <div className="sw-unseen" role="status">
        {label}
        {collapsed !== undefined && (collapsed ? ', folded' : ', open')}
      </div>
    </>
  );
}
