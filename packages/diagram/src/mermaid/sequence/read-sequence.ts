import { suggest } from '@scenewright/core';
import { limits } from '../../sequence/limits.ts';
import {
  notCarried,
  TooLargeError,
  type MermaidDiagram,
  type MermaidElement,
  type Props,
  type Report,
} from '../mermaid-diagram.ts';
import { MermaidSyntaxError, type Scanner } from '../scanner.ts';
import { BRANCHES, FRAGMENTS, openBlock, openBranch, reportUnclosed, type Block } from './blocks.ts';
import { addLinks, castElements, declare, mention, reportMisspelt, type Cast } from './participants.ts';
import { readMessage, readText } from './read-message.ts';

/** A sequence diagram, as far as it has been read. */
interface Reading {
  readonly scanner: Scanner;
  readonly cast: Cast;
  /** The diagram itself, and then the blocks that are open in it. */
  readonly open: Block[];
  readonly messages: Props[];
  /** What the next message creates, and what it destroys. */
  created?: string | undefined;
  destroyed?: string | undefined;
  numbering: { next: number; step: number; isOn: boolean };
  title?: string | undefined;
  description?: string | undefined;
  /** The line on which the statement starts. */
  line: number;
}

type Statement = (reading: Reading, rest: string, keyword: string) => void;

/** Up to a semicolon that ends no entity. A participant's data and a description in braces may span lines. */
const STATEMENT =
  /accDescr\s*\{[^}]*\}|(?:title|acc(?:Title|Descr)|links?)[^\S\n]*[\s:].*|(?:@\{[^{}]*\}|[#&]#?\w+;|[^;\n])*/iy;
const COMMENT = /(^|\s)#(\s.*)?$/;

const add = ({ open }: Reading, element: MermaidElement): void => void open.at(-1)!.steps.push(element);

/** Counts an activation in or out, and says whether there was one to end. */
function changeActivation({ cast, scanner, line }: Reading, id: string, by: 1 | -1): boolean {
  const entrant = mention(cast, id, line);
  if (entrant.active + by >= 0) {
    entrant.active += by;
    return true;
  }
  const active = [...cast].flatMap(([other, { active: count }]) => (count > 0 ? other : []));
  const near = suggest(id, active);
  const fix = near.startsWith('Did you')
    ? near
    : `Start one before it, with "activate ${id}" or a "+" on a message.`;
  scanner.report({ code: 'inactive-participant', message: `"${id}" has no activation to end.`, fix });
  return false;
}

const activation: Statement = (reading, participant, keyword) => {
  const { cast, scanner } = reading;
  const near = cast.has(participant) ? '' : suggest(participant, cast.keys());
  if (!participant || near.startsWith('Did you')) {
    const fix = near || `Write "${keyword} ID".`;
    return scanner.report({
      code: 'unknown-participant',
      message: `"${participant}" names no participant.`,
      fix,
    });
  }
  const starts = keyword === 'activate';
  if (changeActivation(reading, participant, starts ? 1 : -1))
    add(reading, { name: starts ? 'Activate' : 'Deactivate', props: { participant } });
};

const participant: Statement = ({ cast, open, scanner, line }, rest, keyword) => {
  declare(cast, keyword, rest, line, scanner.report).box ??= open.findLast(
    (block) => block.keyword === 'box',
  )?.props;
};

const create: Statement = (reading, rest) => {
  const [, keyword, declaration] = /^(participant|actor)\s+(.*)/is.exec(rest) ?? [];
  if (!keyword) throw new MermaidSyntaxError('Expected "create participant ID" or "create actor ID".');
  const { cast, line, scanner } = reading;
  reading.created = declare(cast, keyword.toLowerCase(), declaration!, line, scanner.report).props.id;
};

const note: Statement = (reading, rest) => {
  const [, side, names, written] = /^(over|left(?= of)|right(?= of))(?: of)?\s([^:]+):(.*)/i.exec(rest) ?? [];
  const ids = names?.split(',').map((name) => name.trim());
  if (!side || !ids?.every(Boolean))
    throw new MermaidSyntaxError(
      'Expected "over", "left of" or "right of", a participant, ":" and the note’s text.',
    );
  for (const id of ids) mention(reading.cast, id, reading.line);
  const text = readText(written, reading.scanner.report) ?? '';
  const target = ids.length > 1 ? ids : ids[0];
  add(reading, {
    name: 'Note',
    props: { target, side: /over/i.test(side) ? undefined : side.toLowerCase(), text },
  });
};

const autonumber: Statement = ({ numbering }, rest) => {
  const match = /^(?:(off)|(\d*\.?\d+)(?:\s+(\d*\.?\d+))?)?$/i.exec(rest);
  if (!match)
    throw new MermaidSyntaxError('Expected "autonumber", a start and a step if you like, or "off".');
  numbering.isOn = !match[1];
  if (match[2]) Object.assign(numbering, { next: Number(match[2]), step: Number(match[3] ?? 1) });
};

const menu: Statement = ({ cast, line, scanner }, rest, keyword) => {
  const [, id, text] = /^([^:]+):(.*)/.exec(rest) ?? [];
  if (!id) throw new MermaidSyntaxError(`Expected a participant and ":" after "${keyword}".`);
  const entrant = mention(cast, id.trim(), line);
  if (keyword.startsWith('link')) addLinks(entrant, keyword, text!, scanner.report);
  else
    scanner.report(notCarried(`A participant's "${keyword}"`, 'Give the Participant an icon or a sublabel.'));
};

const title: Statement = (reading, rest, keyword) => {
  const text = readText(rest.replace(/^[:{]|\}$/g, '').replace(/\s+/g, ' '), reading.scanner.report);
  reading[keyword === 'accdescr' ? 'description' : 'title'] ??= text;
};

const block: Statement = ({ open, line, scanner }, rest, keyword) =>
  openBlock(open, keyword, rest, line, scanner.report);
const branch: Statement = ({ open, scanner }, rest, keyword) =>
  openBranch(open.at(-1)!, keyword, rest, scanner.report);

const end: Statement = ({ open }, rest) => {
  if (open.length === 1) throw new MermaidSyntaxError('This "end" has no block.');
  open.pop();
  if (rest && !rest.startsWith('%%'))
    throw new MermaidSyntaxError(`Expected nothing after "end", got "${rest.slice(0, 40)}".`);
};

const STATEMENTS = new Map<string, Statement>([
  ...Object.entries({ participant, actor: participant, create, note, autonumber, end, box: block }),
  ...Object.entries({
    activate: activation,
    deactivate: activation,
    title,
    acctitle: title,
    accdescr: title,
  }),
  ...Object.entries({ link: menu, links: menu, properties: menu, details: menu }),
  ...Array.from(FRAGMENTS.keys(), (keyword) => [keyword, block] as const),
  ...Array.from(BRANCHES.keys(), (keyword) => [keyword, branch] as const),
  ['destroy', (reading, id) => void (reading.destroyed = id)],
]);

function addMessage(reading: Reading, props: Props & { from: string; to: string }): void {
  const { cast, line, numbering, created, destroyed, scanner } = reading;
  const { from, to } = props;
  for (const id of [from, to]) mention(cast, id, line);
  if (props.deactivate && !changeActivation(reading, from, -1)) props.deactivate = undefined;
  if (props.activate) changeActivation(reading, to, 1);
  props.creates = created === to || undefined;
  props.destroys = destroyed === to ? 'to' : destroyed === from ? 'from' : undefined;
  if (props.destroys) cast.get(destroyed!)!.active = 0;
  for (const id of [props.creates ? undefined : created, props.destroys ? undefined : destroyed]) {
    if (id === undefined) continue;
    const message = `"${id}" is created or destroyed just before this message, which does not go to it.`;
    scanner.report({
      code: 'mermaid-syntax',
      message,
      fix: `Put "create" or "destroy" just before its own message. ${suggest(id, [from, to])}`,
    });
  }
  reading.created = reading.destroyed = undefined;
  // As in Mermaid, the count goes on while the numbers are off.
  props.number = numbering.isOn ? +numbering.next.toFixed(2) : undefined;
  numbering.next += numbering.step;
  reading.messages.push(props);
  add(reading, { name: 'Message', props });
}

function readStatement(reading: Reading, statement: string): void {
  const [, word = '', rest = ''] = /^(\w*)(.*)/s.exec(statement)!;
  const keyword = word.toLowerCase();
  // A participant may be named "Link" or "Note".
  const isKeyword = /^(\s+(?!\s|-[->x)]|<<-)|$|[:{])/.test(rest);
  const known = isKeyword ? STATEMENTS.get(keyword) : undefined;
  if (known) return known(reading, rest.trim(), keyword);
  const message = readMessage(statement, reading.scanner.report);
  if (message) return addMessage(reading, message);
  const near = suggest(keyword, STATEMENTS.keys());
  reading.scanner.report({
    code: 'mermaid-syntax',
    message: `Expected a message or a keyword, got "${statement.slice(0, 40)}", which is left out.`,
    fix: near.startsWith('Did you')
      ? near
      : 'Write a message as "A->>B: Text". In text, write a semicolon as "#59;".',
  });
}

/** Reads a sequence diagram, as far as it can be read. */
export function readSequence(scanner: Scanner, report: Report): MermaidDiagram {
  const steps: MermaidElement[] = [];
  const reading: Reading = {
    scanner,
    cast: new Map(),
    open: [{ keyword: '', line: 0, props: {}, children: steps, steps }],
    messages: [],
    numbering: { next: 1, step: 1, isOn: false },
    line: 0,
  };
  for (let count = 0; scanner.take(/(?:[\s;]+|(?:%%|#).*)*/y) && !scanner.done; count++) {
    if (count === limits.steps) throw new TooLargeError(`${limits.steps} statements`);
    reading.line = scanner.line;
    try {
      readStatement(reading, scanner.take(STATEMENT)![0].replace(COMMENT, '').trim());
    } catch (error) {
      if (!(error instanceof MermaidSyntaxError)) throw error;
      report(reading.line, {
        code: 'mermaid-syntax',
        message: error.message,
        fix: 'Correct it. The rest is kept.',
      });
    }
  }
  reportUnclosed(reading.open.slice(1), report);
  reportMisspelt(reading.cast, report);

  const { messages, cast, description } = reading;
  const numbered = messages.length > 0 && messages.every(({ number }, index) => number === index + 1);
  if (numbered) for (const props of messages) props.number = undefined;
  const props = { id: 'sequence', numbered: numbered || undefined, description };
  return {
    title: reading.title,
    hasColours: false,
    revealProps: { reveal: true },
    element: { name: 'SequenceDiagram', props, children: [...castElements(cast), ...steps] },
  };
}
