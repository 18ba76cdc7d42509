import { suggest, type Appearance, type ElementNode, type ExpandContext } from '@scenewright/core';
import { inFontOf, loadThemeFonts } from '@scenewright/marks';
import type { DiagramProps } from '../elements/diagram.ts';
import type { NodeProps } from '../elements/node.ts';
import { resolveIcons } from '../icons/resolve-icons.ts';
import { nextTask } from '../layout/yield-to-page.ts';
import { isSymbol } from '../notation/symbols.ts';
import type { DiagramPluginOptions } from '../plugin.ts';
import type { Typesetting } from '../text/typesetting.ts';
import { buildGraph } from './build-graph.ts';
import { checkTextSize } from './check-text-size.ts';
import { placeElements } from './place-elements.ts';
import { planAbsences } from './plan-absences.ts';
import { foldsVariable, readScene, type DiagramScene, type Folds } from './read-scene.ts';
import { requestLayouts } from './request-layouts.ts';

/** Nodes and groups, over all scenes. */
const LARGE = 150;

export function checkListed(appearance: Appearance, listed: readonly string[] | undefined): void {
  const { id } = appearance.node;
  if (!listed || id === undefined || listed.includes(id)) return;
  const message = `"${id}" is not among the ids in diagramPlugin({ diagrams }).`;
  const fix = listed.length > 0 ? `Add it to that list. ${suggest(id, listed)}` : 'Add it to that list.';
  appearance.report({ code: 'unlisted-diagram', severity: 'warning', message, fix });
}

const themeOf = ({ appearance }: DiagramScene) => (appearance.node.props as DiagramProps).theme;

/** Turns a diagram, seen in all its scenes at once, into placed groups, nodes and edges. */
export async function expandDiagram(
  appearances: readonly Appearance[],
  context: ExpandContext,
): Promise<(ElementNode | undefined)[]> {
  const options = (context.options ?? {}) as DiagramPluginOptions;
  checkListed(appearances[0]!, options.diagrams);

  const known = new Map<string, NodeProps>();
  const foldsIn = ({ node, sceneId, context: scene }: Appearance) =>
    node.props.interactive
      ? (scene.variables[foldsVariable(context.id, sceneId)] as Folds | undefined)
      : undefined;
  const scenes = appearances.flatMap((appearance) => readScene(appearance, known, foldsIn(appearance)) ?? []);
  const members = scenes.flatMap(({ byId }) => [...byId.values()]);
  // A large diagram is measured, placed and compiled in tasks of their own, so that none is long.
  const pause = () => (members.length > LARGE ? nextTask() : undefined);
  await pause();
  await loadThemeFonts(appearances, context);
  const iconOf = await resolveIcons(members, options.icons ?? {}, context);
  if (members.some(({ props }) => (props as NodeProps).rows ?? isSymbol((props as NodeProps).shape))) {
    const { presetNodes } = await import('../notation/preset-nodes.ts');
    for (const scene of scenes) inFontOf(themeOf(scene), () => presetNodes(scene, iconOf));
  }
  const measure = (index: number, typesetting?: Typesetting) =>
    inFontOf(themeOf(scenes[index]!), () =>
      buildGraph(scenes[index]!, (member) => !!iconOf(member), context.isPortrait(), typesetting),
    );
  const plain = scenes.map((_, index) => measure(index));
  const layouts = await requestLayouts(
    plain,
    scenes.map(({ appearance }) => appearance.node.props as DiagramProps),
    measure,
    context,
  );
  const graphs = layouts.map(({ typesetting }, index) =>
    typesetting ? measure(index, typesetting) : plain[index]!,
  );

  await pause();
  let placed = scenes.map((scene, index) =>
    inFontOf(themeOf(scene), () => placeElements(scene, graphs[index]!, layouts[index]!, iconOf)),
  );
  if (
    scenes.some(({ annotations }) => annotations.length > 0) ||
    members.some(({ props }) => (props as NodeProps).badge)
  ) {
    const { annotate } = await import('../explain/annotate.ts');
    placed = placed.map((one) => inFontOf(themeOf(one.scene), () => annotate(one, context.isPortrait())));
  }
  checkTextSize(placed, context.isPortrait());
  placed.forEach((here, index) => {
    const there = placed[index + 1];
    if (there?.scene.appearance.context.sceneIndex !== here.scene.appearance.context.sceneIndex + 1) return;
    planAbsences(here, there, 'next');
    planAbsences(there, here, 'previous');
  });
  await pause();
  const elements = new Map(placed.map(({ scene, element }) => [scene.appearance, element]));
  return appearances.map((appearance) => elements.get(appearance));
}
