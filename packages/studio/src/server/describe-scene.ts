import type { SourcePosition } from '@scenewright/compiler';
import type { Inner, Place, SceneSource } from '../protocol.ts';
import { codeOf, elementAt, positionOf, type SourceFile, type Written } from '../source/parse-source.ts';
import { writingOf } from '../source/read-elements.ts';
import type { ServedSources } from './served-sources.ts';

const PLAYERS = ['SceneEngine', 'ScrollStory', 'ScrollArticle', 'SceneReel', 'SlidePlayer'];

const nameOf = (source: SourceFile, { node }: Written): string => codeOf(source, node.openingElement.name);

const contains = ({ node }: Written, { node: inner }: Written): boolean =>
  node.start < inner.start && inner.end < node.end;

/** The text of a child is among its parent's. That of JSX in a prop or a condition is not. */
const isChild = ({ ancestors }: Written): boolean =>
  ancestors.find(({ type }) => type !== 'JSXFragment')?.type === 'JSXElement';

/** The player round a scene's JSX or, for a scene that is written elsewhere, the only one that there is. */
function playerOf(served: ServedSources, home: SourceFile, scene: Written): Place | undefined {
  const players = served.sources.flatMap((source) =>
    [...source.elements.values()]
      .filter((written) => PLAYERS.includes(nameOf(source, written)))
      .map((written) => ({ source, written })),
  );
  const player =
    players.findLast(({ source, written }) => source === home && contains(written, scene)) ??
    (players.length === 1 ? players[0] : undefined);
  if (!player || writingOf(player.source, player.written).props.inferPlugins === true) return undefined;
  const { source, written } = player;
  return { ...positionOf(source, written.node.start), version: served.versionOf(source.file)! };
}

export function describeScene(served: ServedSources, at: SourcePosition): SceneSource {
  const source = served.current(at);
  const version = served.versionOf(source.file)!;
  const scene = elementAt(source, at);
  const inner = [...source.elements.values()]
    .filter((written) => written === scene || contains(scene, written))
    .map((written): Inner => {
      const name = nameOf(source, written);
      const { props, texts, inLoop } = writingOf(source, written);
      return {
        name,
        inLoop,
        at: { ...positionOf(source, written.node.start), version },
        props: /^[a-z]/.test(name) ? {} : props,
        texts: written === scene || isChild(written) ? [] : texts,
      };
    });
  return { inner, player: playerOf(served, source, scene) };
}
