import { isMotion, suggest, type Appearance, type ElementNode, type Problem } from '@scenewright/core';
import type { BranchProps, FragmentProps } from '../elements/fragment.ts';
import type { MessageProps } from '../elements/message.ts';
import type { NoteProps } from '../elements/note.ts';
import type { ParticipantGroupProps, ParticipantProps } from '../elements/participant.ts';
import type { SequenceProps } from '../elements/sequence-diagram.ts';
import { limits } from '../limits.ts';

/** Of many wrong names only the first few get a suggestion, as each is compared with every id. */
const MAX_SUGGESTIONS = 50;

/** An element of a sequence diagram, with its id settled. */
export interface Part<Name extends string = string, Values = object> {
  readonly name: Name;
  readonly id: string;
  readonly node: ElementNode;
  readonly props: Values;
  /** The id of the group, fragment or branch that holds it. */
  readonly parent: string | undefined;
  readonly report: (problem: Problem) => void;
}

export type ParticipantPart = Part<'Participant', ParticipantProps>;
export type MessagePart = Part<'Message', MessageProps> & { readonly number: string | undefined };
export type NotePart = Part<'Note', NoteProps>;
export type FragmentPart = Part<'Fragment', FragmentProps> & { readonly steps: readonly Step[] };
export type BranchPart = Part<'Branch', BranchProps> & { readonly steps: readonly Step[] };
export type ActivationPart = Part<'Activate' | 'Deactivate', { readonly participant: string }>;
export type Step = MessagePart | NotePart | FragmentPart | BranchPart | ActivationPart;

/** One scene of a sequence diagram, with its mistakes left out. */
export interface Script {
  readonly appearance: Appearance;
  readonly participants: readonly ParticipantPart[];
  readonly groups: readonly Part<'ParticipantGroup', ParticipantGroupProps>[];
  readonly steps: readonly Step[];
}

/** Steps at every depth, in order, each before those that it holds. */
export const allSteps = (steps: readonly Step[]): Step[] =>
  steps.flatMap((step) => ('steps' in step ? [step, ...allSteps(step.steps)] : step));

const isColumn = ({ definition }: ElementNode): boolean => definition.name.startsWith('Participant');

const countUnder = (nodes: readonly ElementNode[]): number =>
  nodes.reduce((sum, { children }) => sum + 1 + countUnder(children), 0);

function isWithinLimit(appearance: Appearance, name: keyof typeof limits, count: number): boolean {
  if (count <= limits[name]) return true;
  const [has, most] = [count, limits[name]].map((value) => value.toLocaleString('en'));
  const message = `it has ${has} ${name}, and the limit is ${most}, so it is left out of this scene.`;
  appearance.report({ code: 'limit-exceeded', message, fix: 'Split it into several diagrams.' });
  return false;
}

/** The participants that an element names, each with the prop that does. */
function referencesOf({ definition, props }: ElementNode): [prop: string, id: string][] {
  if (definition.name === 'Note') {
    const { target } = props as NoteProps;
    return (target.length > 0 ? target : ['']).map((id) => ['target', id]);
  }
  return ['from', 'to', 'participant'].flatMap((prop) =>
    prop in props ? [[prop, String(props[prop])]] : [],
  );
}

/** Gives each element its part, or nothing for one whose id is taken. One with no id is named as it would be in any scene. */
function partMaker(appearance: Appearance) {
  const taken = new Set<string>();
  const counts = new Map<string, number>();

  function defaultId({ definition: { name }, props }: ElementNode): string {
    const stem = name === 'Message' ? `${String(props.from)}->${String(props.to)}` : `:${name.toLowerCase()}`;
    const count = (counts.get(stem) ?? Number(taken.has(stem))) + 1;
    counts.set(stem, count);
    return count === 1 ? stem : `${stem}#${count}`;
  }

  return (node: ElementNode, path: readonly ElementNode[], parent: string | undefined): Part | undefined => {
    const report = (problem: Problem) => appearance.report(problem, ...path, node);
    const id = node.id ?? defaultId(node);
    if (taken.has(id)) {
      const message = `the id "${id}" is already used in this diagram, so this element is left out.`;
      report({ code: 'duplicate-id', message, fix: 'Give it an id of its own.' });
      return undefined;
    }
    taken.add(id);
    return { name: node.definition.name, id, node, props: node.props, parent, report };
  };
}

/** Reads one scene, or refuses one past the limits. */
export function readScript(appearance: Appearance): Script | undefined {
  const { numbered } = appearance.node.props as SequenceProps;
  const children = appearance.node.children.filter((child) => !isMotion(child));
  const partOf = partMaker(appearance);
  const participants: ParticipantPart[] = [];
  const groups: Script['groups'][number][] = [];

  function readColumns(nodes: readonly ElementNode[], path: ElementNode[], parent?: string): void {
    for (const node of nodes) {
      const part = partOf(node, path, parent);
      if (part?.name === 'Participant') participants.push(part as ParticipantPart);
      else if (part) groups.push(part as (typeof groups)[number]);
      readColumns(node.children, [node], part?.id);
    }
  }

  readColumns(children.filter(isColumn), []);
  const written = children.filter((child) => !isColumn(child));
  if (!isWithinLimit(appearance, 'participants', participants.length)) return undefined;
  if (!isWithinLimit(appearance, 'steps', countUnder(written))) return undefined;

  const known = new Set(participants.map(({ id }) => id));
  let mistakes = 0;
  let count = 0;

  function namesParticipants(node: ElementNode, path: readonly ElementNode[]): boolean {
    const unknown = referencesOf(node).filter(([, id]) => !known.has(id));
    for (const [prop, id] of unknown) {
      const suggests = known.size > 0 && mistakes++ < MAX_SUGGESTIONS;
      const fix = suggests ? suggest(id, known) : 'Add a Participant with that id.';
      const message = `${prop}="${id}" names no participant.`;
      appearance.report({ code: 'unknown-participant', message, fix }, ...path, node);
    }
    return unknown.length === 0;
  }

  function readSteps(nodes: readonly ElementNode[], path: ElementNode[], parent?: string): Step[] {
    return nodes.flatMap((node): Step[] => {
      if (!namesParticipants(node, path)) return [];
      const part = partOf(node, path, parent);
      if (!part) return readSteps(node.children, [...path, node], parent);
      if (part.name === 'Message') {
        const { number = numbered ? String(++count) : '' } = node.props as MessageProps;
        return [{ ...part, number: number || undefined } as MessagePart];
      }
      if (part.name !== 'Fragment' && part.name !== 'Branch') return [part as Step];
      const isElse = part.name === 'Branch' && path.at(-1)?.props.kind === 'alt';
      const props = { ...node.props, label: node.props.label ?? (isElse ? 'else' : undefined) };
      return [{ ...part, props, steps: readSteps(node.children, [...path, node], part.id) } as Step];
    });
  }

  return { appearance, participants, groups, steps: readSteps(written, []) };
}
