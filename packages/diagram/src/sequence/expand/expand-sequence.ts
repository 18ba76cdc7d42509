import { isMotion, type Appearance, type ElementNode, type ExpandContext } from '@scenewright/core';
import { inFontOf, loadThemeFonts, themeOn } from '@scenewright/marks';
import { boxBetween } from '../../box.ts';
import { backgroundOf } from '../../expand/apply-theme.ts';
import { checkListed } from '../../expand/expand-diagram.ts';
import { resolveIcons, type Icon } from '../../icons/resolve-icons.ts';
import type { DiagramPluginOptions } from '../../plugin.ts';
import { playProps } from '../elements/play-props.ts';
import type { SequenceProps } from '../elements/sequence-diagram.ts';
import { fitSequence, type Fitted } from '../layout/fit-sequence.ts';
import { themePart } from './apply-theme.ts';
import type { PlacedPart, PlacedProps, PlacedSequence } from './placed.ts';
import { planReveal } from './plan-reveal.ts';
import { allSteps, readScript, type Part, type ParticipantPart, type Script } from './read-script.ts';

type IconOf = (part: ParticipantPart) => Icon | undefined;

/** In CSS pixels. */
const SMALLEST_TEXT = 9;

function reportProblems({ appearance }: Script, { rows, textSize, bounds }: Fitted): void {
  for (const { report, props } of rows.unmatched) {
    const { from, participant = from } = props as Partial<Record<string, string>>;
    report({
      code: 'inactive-participant',
      severity: 'warning',
      message: `"${participant}" has no activation to end.`,
      fix: 'Start one before it, with activate on a Message to that participant, or with Activate.',
    });
  }
  const { scale, overflow } = appearance.node.props as SequenceProps;
  if (textSize * scale >= SMALLEST_TEXT || scale < 1 || rows.rows.length === 0) return;
  const { width, height } = appearance.context.viewport;
  const isTooLong = overflow === 'fit' && bounds[2] > rows.sides[1] - rows.sides[0] + 1;
  appearance.report({
    code: 'text-too-small',
    severity: 'warning',
    message: `its messages are ${(Math.floor(textSize * scale * 10) / 10).toFixed(1)} px tall at ${width} × ${height}, and under ${SMALLEST_TEXT} px they are hard to read.`,
    fix: isTooLong
      ? 'Remove overflow="fit", so that it scrolls, or split it over several scenes.'
      : 'Give it a larger region, shorter names, or fewer participants.',
  });
}

function readDuring(appearance: Appearance): SequenceProps['during'] {
  const [start, end] = (appearance.node.props as SequenceProps).during;
  if (start < end && end <= 1) return [start, end];
  const message = `during is [${start}, ${end}]; expected a start before an end of at most 1.`;
  appearance.report({
    code: 'invalid-prop',
    message,
    fix: 'Write it as fractions of the scene, such as [0.1, 0.55].',
  });
  return playProps.during.default;
}

/** Groups, participants and steps, in that order, each with its place. */
function placeParts(
  script: Script,
  { measured, columns, rows }: Fitted,
  iconOf: IconOf,
): [Part, PlacedPart][] {
  const groups = script.groups.flatMap((part): [Part, PlacedPart][] => {
    const { sides, content } = columns.groups.get(part.id) ?? {};
    return sides && content ? [[part, { box: boxBetween(sides[0], 0, sides[1], rows.height), content }]] : [];
  });
  const participants = script.participants.map((part, column): [Part, PlacedPart] => [
    part,
    {
      box: columns.heads[column]!,
      content: measured.heads[column]!.content,
      icon: iconOf(part),
      created: rows.created.get(column),
      destroyed: rows.destroyed.get(column),
    },
  ]);
  const steps = allSteps(script.steps).map((part): [Part, PlacedPart] => [part, rows.parts.get(part.id)!]);
  return [...groups, ...participants, ...steps];
}

function placeScript(script: Script, iconOf: IconOf, before: PlacedProps | undefined): ElementNode {
  const { appearance } = script;
  const { node } = appearance;
  const props = { ...(node.props as SequenceProps), during: readDuring(appearance) };
  const { theme = themeOn(backgroundOf(appearance)) } = props;
  const fitted = fitSequence(script, (part) => !!iconOf(part), appearance.context.viewport);
  reportProblems(script, fitted);

  // A fragment is no parent to its steps once they are placed, so they take its timing now.
  const timings = new Map<string | undefined, ElementNode['timing']>();
  const children = placeParts(script, fitted, iconOf).map(([part, place]): ElementNode => {
    const { id, parent } = part;
    const timing = part.node.timing ?? timings.get(parent);
    timings.set(id, timing);
    const own = { ...part.props, ...themePart(part, theme), placed: { ...place, parent } };
    const icon = part.name === 'Participant' && { icon: place.icon?.src };
    return { ...part.node, id, props: { ...own, ...icon }, timing, children: [] };
  });

  const { bounds, whole, columns, rows } = fitted;
  const extent = { bounds, height: rows.height, headHeight: columns.height, rows: rows.rows };
  const messages = children.flatMap(({ id, definition }) => (definition.name === 'Message' ? id! : []));
  const placed: PlacedSequence = { theme, whole, ...extent, ...planReveal(extent, props, messages, before) };
  return { ...node, props: { ...props, placed }, children: [...children, ...node.children.filter(isMotion)] };
}

/** Turns a sequence diagram, seen in all its scenes at once, into one whose direct children are its parts, placed. */
export async function expandSequence(
  appearances: readonly Appearance[],
  context: ExpandContext,
): Promise<(ElementNode | undefined)[]> {
  const { icons = {}, diagrams } = (context.options ?? {}) as DiagramPluginOptions;
  checkListed(appearances[0]!, diagrams);
  const scripts = appearances.map(readScript);
  const participants = scripts.flatMap((script) => script?.participants ?? []);
  await loadThemeFonts(appearances, context);
  const iconOf = await resolveIcons(participants, icons, context);
  const byScene = new Map<number, PlacedProps>();
  return scripts.map((script) => {
    if (!script) return undefined;
    const { sceneIndex } = script.appearance.context;
    const { theme } = script.appearance.node.props as SequenceProps;
    const element = inFontOf(theme, () => placeScript(script, iconOf, byScene.get(sceneIndex - 1)));
    byScene.set(sceneIndex, element.props as PlacedProps);
    return element;
  });
}
