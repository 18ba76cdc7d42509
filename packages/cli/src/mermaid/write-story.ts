import { limits } from '@scenewright/compiler';
import type { MermaidDiagram, MermaidElement } from '@scenewright/diagram/tooling';
import { lightMinimalTheme } from '@scenewright/marks';
import { Code, namesIn, writeJsx, type JsxElement } from './write-jsx.ts';

const REGION = { x: 0.02, y: 0.03, w: 0.96, h: 0.94 };

/** The settings of the first scene, which the others carry on. Dark colours would vanish on our default background. */
const settingsOf = ({ hasColours }: MermaidDiagram): JsxElement[] =>
  hasColours ? [{ name: 'Background', props: { color: lightMinimalTheme.background } }] : [];

/** The diagram's element as the story has it. */
export function inRegion({ element, hasColours }: MermaidDiagram): MermaidElement {
  const { id, ...others } = element.props;
  return { ...element, props: { id, ...REGION, theme: hasColours ? 'lightMinimal' : undefined, ...others } };
}

/** Steps past the most scenes that a story may have come together in the last. */
const stepOf = ({ step = 1 }: MermaidElement): number => Math.min(step, limits.scenes);

const lastStepIn = (element: MermaidElement): number =>
  (element.children ?? []).reduce((last, child) => Math.max(last, lastStepIn(child)), stepOf(element));

function enabledByStep(element: MermaidElement): JsxElement {
  const { name, props, children = [] } = element;
  const enabled = stepOf(element) > 1 ? new Code(`step >= ${stepOf(element)}`) : undefined;
  return { name, props: { ...props, enabled }, children: children.map(enabledByStep) };
}

const returning = (element: JsxElement): string[] => ['  return (', ...writeJsx(element, '    '), '  );'];

function revealing(diagram: MermaidDiagram, key: string): string[] {
  const component = key.replace(/^./, (first) => first.toUpperCase());
  const scenes = Array.from({ length: lastStepIn(diagram.element) }, (_, index) => ({
    name: 'Scene',
    props: { key: `step-${index + 1}`, title: diagram.title },
    children: [...(index === 0 ? settingsOf(diagram) : []), { name: component, props: { step: index + 1 } }],
  }));
  return [
    `function ${component}({ step }: { step: number }) {`,
    ...returning(enabledByStep(inRegion(diagram))),
    '}',
    '',
    'export default function Story() {',
    ...returning({ name: '', props: {}, children: scenes }),
    '}',
  ];
}

function whole(diagram: MermaidDiagram, key: string): string[] {
  const scene = {
    name: 'Scene',
    props: { key, title: diagram.title },
    children: [...settingsOf(diagram), inRegion(diagram)],
  };
  return ['export default function Story() {', ...returning(scene), '}'];
}

/** A diagram as the source of a story file: one scene or, with `reveal`, one for each step. */
export function writeStory(diagram: MermaidDiagram, reveal: boolean): string {
  const { element, revealProps } = diagram;
  if (reveal && revealProps)
    return writeStory(
      { ...diagram, element: { ...element, props: { ...element.props, ...revealProps } } },
      false,
    );
  const key = diagram.element.props.id as string;
  return [
    `import { ${diagram.hasColours ? 'Background, ' : ''}Scene } from '@scenewright/core';`,
    `import { ${[...new Set(namesIn(diagram.element))].sort().join(', ')} } from '@scenewright/diagram';`,
    '',
    ...(reveal ? revealing(diagram, key) : whole(diagram, key)),
    '',
  ].join('\n');
}
