import { isMotion, type ElementNode } from '@scenewright/core';
import { themeOn } from '@scenewright/marks';
import { grow, hullOf, type Box, type Pair } from '../box.ts';
import type { DiagramProps } from '../elements/diagram.ts';
import type { Icon } from '../icons/resolve-icons.ts';
import { blocksUnder, extentOf, type Layout } from '../layout/graph.ts';
import type { Content } from '../text/content.ts';
import { settleContent } from '../text/fit-node.ts';
import { backgroundOf, themeEdge, themeNode } from './apply-theme.ts';
import type { Measured, SceneGraph } from './build-graph.ts';
import { readFocus } from './focus.ts';
import { GroupFaces } from './group-faces.ts';
import type { PlacedBlock, PlacedDiagram, PlacedEdge } from './placed.ts';
import type { DiagramScene, Member } from './read-scene.ts';

/** A scene of a diagram as the element that stands for it, and its blocks by id. */
export interface PlacedScene {
  readonly scene: DiagramScene;
  readonly element: ElementNode;
  readonly blocks: ReadonlyMap<string, PlacedBlock>;
  /** The whole picture, whatever is in focus. */
  readonly extent: Box;
}

const FOCUS_MARGIN = 1.2;
/** A focus on one small node still shows its surroundings. */
const MIN_FOCUS_SIZE: Pair = [14, 7];

/** A group is no parent to its members once they are placed, so they take its timing now. */
const timingOf = ({ node, parent }: Member): ElementNode['timing'] =>
  node.timing ?? (parent && timingOf(parent));

function contentIn([, , width, height]: Box, { member, shape, content, frame }: Measured): Content {
  if (member.kind === 'group' && !member.props.collapsed) return content;
  const fixed = frame && member.kind === 'node' && member.props.size && !member.preset;
  return fixed ? content : settleContent(content, shape, [width, height]);
}

function focusBounds(boxes: readonly Box[], extent: Box): Box {
  const [x, y, width, height] = grow(hullOf(boxes), FOCUS_MARGIN);
  const least = (axis: 0 | 1) => Math.min(MIN_FOCUS_SIZE[axis], extent[axis + 2]!);
  return [x, y, Math.max(width, least(0)), Math.max(height, least(1))];
}

/** Turns a scene's layout into a diagram whose direct children are its groups, nodes and edges, placed. */
export function placeElements(
  scene: DiagramScene,
  { graph, measured, linkOf, labels, frame }: SceneGraph,
  layout: Layout,
  iconOf: (member: Member) => Icon | undefined,
): PlacedScene {
  const { node } = scene.appearance;
  const { theme = themeOn(backgroundOf(scene.appearance)) } = node.props as DiagramProps;
  const zoom = readFocus(scene, 'focus', (id) => measured.has(id));
  const focus = readFocus(scene, 'highlight', (id) => measured.has(id)) ?? zoom;
  const emphasisOf = (id: string) => (!focus ? 0 : focus.named.has(id) ? 1 : focus.kept.has(id) ? 0 : -1);
  const blocks = new Map<string, PlacedBlock>();
  const children: ElementNode[] = [];
  const faces = new GroupFaces(theme);

  blocksUnder(graph.root).forEach(({ id }, index) => {
    const [box, measure] = [layout.boxes[index]!, measured.get(id)!];
    const { member } = measure;
    const icon = iconOf(member);
    const placed: PlacedBlock = {
      box,
      content: contentIn(box, measure),
      icon,
      group: member.parent?.id,
      unit: measure.frame ?? [1, 1],
      emphasis: emphasisOf(id),
    };
    const [unitX, unitY] = placed.unit;
    const own = measure.frame && member.props;
    const props = {
      ...(member.kind === 'node' ? themeNode(member.props, theme) : faces.themeGroup(member, box)),
      label: member.kind === 'node' ? measure.nodeText.label : member.props.label,
      icon: icon?.src,
      position: own?.position ?? [box[0] / unitX, box[1] / unitY, 0],
      size: own?.size ?? [box[2] / unitX, box[3] / unitY],
      placed,
    };
    blocks.set(id, placed);
    children.push({ ...member.node, id, props, timing: timingOf(member), children: [] });
  });

  const labelled = new Set<number>();
  for (const { id, node, props } of scene.edges) {
    const index = linkOf.get(id);
    if (index === undefined) continue;
    const { from, to } = graph.links[index]!;
    const inFocus = focus && (focus.named.has(id) || (focus.kept.has(from) && focus.kept.has(to)));
    const placed: PlacedEdge = {
      route: layout.routes[index]!,
      ends: [from, to],
      boxes: [blocks.get(from)!.box, blocks.get(to)!.box],
      label: labelled.has(index) ? undefined : labels[index],
      weight: layout.typesetting?.scale ?? 1,
      emphasis: !focus ? 0 : inFocus ? 1 : focus.kept.has(from) || focus.kept.has(to) ? -0.6 : -1,
    };
    labelled.add(index);
    children.push({ ...node, id, props: { ...themeEdge(props, theme, faces.under(placed.route)), placed } });
  }

  children.push(...node.children.filter(isMotion));

  const extent: Box = frame
    ? [frame[0] / 2, frame[1] / 2, ...frame]
    : extentOf(layout.boxes, layout.routes, graph.links);
  const inFocus = [...(zoom?.kept ?? [])].map((id) => blocks.get(id)!.box);
  const placed: PlacedDiagram = {
    theme,
    bounds: zoom ? focusBounds(inFocus, extent) : extent,
    focused: !!zoom,
  };
  return { scene, blocks, extent, element: { ...node, props: { ...node.props, placed }, children } };
}
