import { describeError, suggest } from '@scenewright/core';
import { isSafeLink } from '../graph/read-decorations.ts';
import {
  notCarried,
  TooLargeError,
  type MermaidElement,
  type Props,
  type Report,
  type Say,
} from '../mermaid-diagram.ts';
import { readMapping } from '../read-mapping.ts';
import { MermaidSyntaxError } from '../scanner.ts';
import { limits } from '../../sequence/limits.ts';
import { readText } from './read-message.ts';

/** A participant, as far as the text has described it. */
export interface Entrant {
  readonly props: Props & { readonly id: string };
  /** Where it is first named. */
  readonly line: number;
  isDeclared: boolean;
  /** The props of the box that holds it. */
  box?: Props | undefined;
  /** How many of its activations have not ended. */
  active: number;
}

/** By id, from left to right. */
export type Cast = Map<string, Entrant>;

/** How each of Mermaid's types of participant is drawn. */
const LOOKS = new Map<string, Props>([
  ['participant', {}],
  ['actor', { icon: 'ui:user' }],
  ['boundary', { icon: 'ui:window' }],
  ['control', { icon: 'ui:arrow-path' }],
  ['entity', { icon: 'ui:cube' }],
  ['collections', { icon: 'ui:square-2-stack' }],
  ['database', { shape: 'cylinder' }],
  ['queue', { shape: 'queue' }],
]);

/** The participant with this id, which joins on the right if it is new. */
export function mention(cast: Cast, id: string, line: number): Entrant {
  if (!cast.has(id) && cast.size === limits.participants)
    throw new TooLargeError(`${limits.participants} participants`);
  if (!cast.has(id)) cast.set(id, { props: { id }, line, isDeclared: false, active: 0 });
  return cast.get(id)!;
}

function readData(braces: string, what: string): Record<string, unknown> {
  try {
    return readMapping(braces);
  } catch (error) {
    throw new MermaidSyntaxError(`The ${what} could not be read: ${describeError(error).split('\n')[0]!}.`);
  }
}

/** Reads what follows `participant` or `actor`. */
export function declare(cast: Cast, keyword: string, rest: string, line: number, say: Say): Entrant {
  const at = rest.search(/@\{|\sas(\s|$)/i);
  const id = (at < 0 ? rest : rest.slice(0, at)).trim();
  const after = /^(?:@(\{[^}]*\}))?(?:\s+as(?:\s(.*))?)?$/is.exec(at < 0 ? '' : rest.slice(at));
  if (!id || !after) throw new MermaidSyntaxError(`Expected "${keyword} ID" or "${keyword} ID as Label".`);
  const { type = keyword, alias, ...others } = after[1] ? readData(after[1], 'participant’s data') : {};
  for (const name of Object.keys(others))
    say(notCarried(`The participant's "${name}"`, 'Set it on the Participant.'));
  const look = LOOKS.get(String(type));
  if (!look) say(notCarried(`The type "${String(type)}"`, suggest(String(type), LOOKS.keys())));

  const entrant = mention(cast, id, line);
  const label = readText(after[2] ?? (typeof alias === 'string' ? alias : id), say);
  Object.assign(entrant.props, label !== id && { label }, look);
  entrant.isDeclared = true;
  return entrant;
}

/** Reads a participant's menu. A participant is one link, so it takes the first. */
export function addLinks({ props }: Entrant, keyword: string, text: string, say: Say): void {
  const links: [string, unknown][] =
    keyword === 'links'
      ? Object.entries(readData(text, 'links'))
      : [[text.split('@')[0]!.trim(), text.slice(text.indexOf('@') + 1).trim()]];
  for (const [name, url] of links) {
    if (typeof url !== 'string' || !isSafeLink(url))
      say(notCarried(`The link "${name}"`, 'Use http:, https:, mailto:, tel: or a relative URL.'));
    else if (props.href === undefined) props.href = url;
    else say(notCarried(`The further link "${name}"`, 'A participant links to the first of its menu.'));
  }
}

/** Mermaid makes a participant of any name, so a misspelt one would silently get a column of its own. */
export function reportMisspelt(cast: Cast, report: Report): void {
  const declared = [...cast].flatMap(([id, { isDeclared }]) => (isDeclared ? id : []));
  const stem = (id: string) => id.replace(/\d/g, '');
  for (const [id, { isDeclared, line }] of cast) {
    if (isDeclared || id.length < 3) continue;
    const near = suggest(
      id,
      declared.filter((other) => stem(other) !== stem(id)),
    );
    if (!near.startsWith('Did you')) continue;
    const message = `"${id}" is not among the declared participants, and gets a column of its own.`;
    report(line, { code: 'unknown-participant', severity: 'warning', message, fix: near });
  }
}

/** The participants from left to right, with neighbours that share a box in a group. */
export function castElements(cast: Cast): MermaidElement[] {
  const elements: MermaidElement[] = [];
  let group: { props: Props; children: MermaidElement[] } | undefined;
  for (const { props, box } of cast.values()) {
    if (box !== group?.props) {
      group = box && { props: box, children: [] };
      if (group) elements.push({ name: 'ParticipantGroup', ...group });
    }
    (group?.children ?? elements).push({ name: 'Participant', props });
  }
  return elements;
}
