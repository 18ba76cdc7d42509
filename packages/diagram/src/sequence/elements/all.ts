import { Branch, Fragment } from './fragment.ts';
import { Activate, Deactivate, Message } from './message.ts';
import { Note } from './note.ts';
import { Participant, ParticipantGroup } from './participant.ts';
import { SequenceDiagram } from './sequence-diagram.ts';

/** A sequence diagram and all that it may hold, for a `Mermaid` to load when its text is one. */
export default [
  SequenceDiagram,
  Participant,
  ParticipantGroup,
  Message,
  Activate,
  Deactivate,
  Note,
  Fragment,
  Branch,
];
