import type { ElementNode } from '@scenewright/core';
import { memo, type ReactNode } from 'react';
import { append } from '../../append.ts';
import type { Placed } from '../../expand/placed.ts';
import type { FragmentProps } from '../elements/fragment.ts';
import type { MessageProps } from '../elements/message.ts';
import type { NoteProps } from '../elements/note.ts';
import type { ParticipantProps } from '../elements/participant.ts';
import type { PlacedPart, PlacedSequence } from '../expand/placed.ts';

type Props = Placed<Partial<ParticipantProps & MessageProps & NoteProps & FragmentProps>, PlacedPart>;

interface TranscriptProps {
  readonly id: string;
  readonly diagram: ElementNode;
  /** Whether its links can be reached with Tab. */
  readonly live: boolean;
  /** Hears the full id of the participant that has the keyboard's focus. */
  readonly onFocus: (id: string | undefined) => void;
}

const joined = (separator: string, ...parts: (string | undefined)[]) => parts.filter(Boolean).join(separator);

function Lists({ id, diagram, live, onFocus }: TranscriptProps): ReactNode {
  const { rows, shown } = diagram.props.placed as PlacedSequence;
  const later = new Set(rows.slice(shown[1]).map((row) => row.id));
  const names = new Map<string | undefined, string>();
  const columns = new Map<string | undefined, ElementNode[]>();
  const steps = new Map<string | undefined, ElementNode[]>();
  let isOver = false;
  for (const node of diagram.children) {
    const { name } = node.definition;
    const { placed, label } = node.props as Partial<Props>;
    isOver ||= later.has(node.id!);
    if (name === 'Participant') names.set(node.id, label || node.id!);
    if (name.startsWith('Participant')) append(columns, placed!.parent, node);
    else if (!isOver && ['Message', 'Note', 'Fragment', 'Branch'].includes(name))
      append(steps, placed!.parent, node);
  }

  function textOf({ definition, id: own, props }: ElementNode): ReactNode {
    const { label, sublabel, href, from, to, target, text, kind, placed } = props as Props;
    const full = `${id}/${own!}`;
    switch (definition.name) {
      case 'Message':
        return joined('. ', placed.number, joined(': ', `${names.get(from)!} → ${names.get(to)!}`, label));
      case 'Note':
        return `Note on ${target!.map((one) => names.get(one)).join(', ')}: ${text!}`;
      case 'Participant': {
        const name = joined(', ', names.get(own), sublabel);
        const focus = { onFocus: () => onFocus(full), onBlur: () => onFocus(undefined) };
        return href ? (
          <a href={href} tabIndex={live ? 0 : -1} {...focus}>
            {name}
          </a>
        ) : (
          name
        );
      }
      default:
        return joined(': ', kind, label);
    }
  }

  function listOf(List: 'ul' | 'ol', members: typeof steps, parent?: string): ReactNode {
    const items = members.get(parent)?.map((node) => (
      <li key={node.id}>
        {textOf(node)}
        {listOf(List, members, node.id)}
      </li>
    ));
    return items && <List>{items}</List>;
  }

  return (
    <>
      {listOf('ul', columns)}
      {listOf('ol', steps)}
    </>
  );
}

/** A sequence diagram for screen readers: a list of its participants, and its steps in order, nested as its fragments are. */
export const Transcript = /* @__PURE__ */ memo(Lists);
