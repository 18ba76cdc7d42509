import { Scene } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import { sharedData } from '@scenewright/testing';
import { decodeHTML } from 'entities';
import mermaid from 'mermaid';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Mermaid } from '../../index.ts';
import type { MermaidElement } from '../mermaid-diagram.ts';
import { readMermaid } from '../read-mermaid.ts';

interface TheirStatement {
  kind: string;
  from: string;
  to: string;
  text: string;
  arrow: string;
  activation?: string;
  placement: string;
  participants: string[];
  participant: string;
  active: boolean;
  fragment: string;
  sections: { label: string; statements: TheirStatement[] }[];
  statements: TheirStatement[];
}

interface TheirModel {
  participants: { id: string; label: string; box?: number }[];
  boxes: { label: string }[];
  statements: TheirStatement[];
}

const plain = (text = '') => decodeHTML(text.replace(/\s*<br\s*\/?>\s*/g, '\n')).trim();
const HEADS: Record<string, string> = { open: 'none', cross: 'cross', point: 'open' };

function theirSteps(statements: readonly TheirStatement[]): unknown[] {
  return statements.flatMap((one): unknown[] => {
    if (one.kind === 'autonumber') return [];
    if (one.kind === 'note') return [['note', one.placement, one.participants, plain(one.text)]];
    if (one.kind === 'activation') return [[one.active ? 'Activate' : 'Deactivate', one.participant]];
    if (one.kind === 'rect') return [['highlight', [['', theirSteps(one.statements)]]]];
    if (one.kind === 'fragment')
      return [
        [one.fragment, one.sections.map(({ label, statements }) => [plain(label), theirSteps(statements)])],
      ];
    const head = HEADS[one.arrow.split('_').at(-1)!] ?? 'filled';
    const line = [one.arrow.includes('dotted'), one.arrow.includes('bidirectional'), head];
    return [[one.from, one.to, plain(one.text), ...line, one.activation]];
  });
}

function ourSteps(elements: readonly MermaidElement[]): unknown[] {
  return elements.flatMap(({ name, props, children = [] }): unknown[] => {
    if (name === 'Note') return [['note', props.side ?? 'over', [props.target].flat(), props.text]];
    if (name.endsWith('ctivate')) return [[name, props.participant]];
    if (name === 'Fragment') {
      const sections = [{ props, children }, ...children.filter((child) => child.name === 'Branch')];
      return [
        [props.kind, sections.map((section) => [section.props.label ?? '', ourSteps(section.children!)])],
      ];
    }
    if (name !== 'Message') return [];
    const line = [props.style === 'dashed', props.arrowStart === 'filled', props.arrowEnd ?? 'filled'];
    const activation = ['activate', 'deactivate'].find((flag) => props[flag]);
    return [[props.from, props.to, props.label ?? '', ...line, activation]];
  });
}

const ourParticipants = (elements: readonly MermaidElement[], box?: unknown): unknown[] =>
  elements.flatMap(({ name, props, children }) => {
    if (name === 'ParticipantGroup') return ourParticipants(children!, props.label ?? '');
    return name === 'Participant' ? [[props.id, props.label ?? props.id, box]] : [];
  });

/** Expects our reader to find what Mermaid's does, and all of it to compile. Gives the warnings. */
async function expectWhole(text: string): Promise<string[]> {
  const prepared = (await mermaid.prepare(text)) as unknown as { parse: { model: TheirModel } };
  const { participants, boxes, statements } = prepared.parse.model;
  const { diagram, problems } = readMermaid(text);
  const { children } = diagram!.element;
  expect(ourParticipants(children!), text).toEqual(
    participants.map(({ id, label, box }) => [
      id,
      plain(label),
      box === undefined ? box : plain(boxes[box]!.label),
    ]),
  );
  expect(ourSteps(children!), text).toEqual(theirSteps(statements));
  const { diagnostics } = await compileScenes(
    <Scene key="s">
      <Mermaid id="d">{text}</Mermaid>
    </Scene>,
    { inferPlugins: true },
  );
  expect(
    diagnostics.map(({ code }) => code),
    text,
  ).toEqual(problems.map(({ code }) => code));
  return problems.map(({ severity, message }) => `${severity} ${message}`);
}

const read = (...lines: string[]) => readMermaid(['sequenceDiagram', ...lines].join('\n'));

function propsOf(name: string, ...lines: string[]) {
  const within = (element: MermaidElement): MermaidElement[] => [
    element,
    ...(element.children ?? []).flatMap(within),
  ];
  return within(read(...lines).diagram!.element).flatMap((element) =>
    element.name === name ? element.props : [],
  );
}

describe('a Mermaid sequence diagram', () => {
  it('is read as Mermaid reads it', async () => {
    const text = `sequenceDiagram
      box rgb(0, 90, 0) The shop
        actor U as A<br/>user
        participant web-api@{ "type": "boundary", "alias": "API" }
      end
      U ->>+ web-api: "Buy" #amp; pay: now #59; later
      %% A comment
      critical Pay # another
        web-api-)Card issuer: Charge; Card issuer--)web-api: Done
      option Down
        LOOP Thrice
          web-api--xCard issuer: Retry
          break Refused
            web-api<<-->>U: Ask
          end
        end
      end
      rect rgba(0, 0, 255, .1)
        par One
          create participant Mail
          web-api->Mail: wrap: Send
        and
          activate U
          note left of U: Waits
          deactivate U
        end
      end
      Note over U, Mail: All done
      web-api-->>-U:`;
    expect(await expectWhole(text)).toEqual([]);
  });

  const [real, others] = ['real', 'other-kinds'].map((name) => sharedData(`mermaid/${name}.json`));
  it.skipIf(!real || !others)('is read whole from real documentation', async () => {
    const [byName, { sequence }] = [real!, others!].map((path) => JSON.parse(readFileSync(path, 'utf8')));
    const texts = [
      ...Object.values<string>(byName).filter((text) => /^\s*sequenceDiagram/m.test(text)),
      ...sequence,
    ];
    const warnings: string[] = [];
    for (const text of texts) warnings.push(...(await expectWhole(text)));
    expect(texts.length).toBeGreaterThan(30);
    expect(warnings.filter((warning) => !warning.startsWith('warning The further link'))).toEqual([]);
  });

  it('numbers its messages as autonumber says', () => {
    expect(propsOf('SequenceDiagram', 'autonumber', 'A->>B: x')[0]!.numbered).toBe(true);
    const lines = ['A->>B: a', 'autonumber 10 5', 'A->>B: b', 'A->>B: c', 'autonumber off', 'A->>B: d'];
    expect(propsOf('Message', ...lines).map(({ number }) => number)).toEqual([undefined, 10, 15, undefined]);
  });

  it('keeps lifetimes, types, colours and the first link', () => {
    const lines = [
      'create actor B',
      'A->>B: Hi',
      'destroy B',
      'B->>A: Bye',
      'link A: Docs @ https://example.com/@a',
    ];
    expect(propsOf('Message', ...lines)).toMatchObject([{ creates: true }, { destroys: 'from' }]);
    expect(propsOf('Participant', ...lines)).toEqual([
      { id: 'B', icon: 'ui:user' },
      { id: 'A', href: 'https://example.com/@a' },
    ]);
    expect(propsOf('Participant', 'participant D@{ type: database }', 'link D: x @ javascript:x')).toEqual([
      { id: 'D', shape: 'cylinder' },
    ]);
    expect(propsOf('ParticipantGroup', 'box Aqua Ours', 'participant A', 'end')).toEqual([
      { label: 'Ours', color: 'Aqua' },
    ]);
  });

  it.each([
    [['Server->>Client: x', 'loop Ever', 'Client->>Server: y'], 3, 'has no "end"', 'Add "end"'],
    [
      ['participant Server', 'Client->>Sever: x', 'Client->>Server: y'],
      3,
      '"Sever" is not among',
      '"Server"?',
    ],
    [['Client->>Server: x', 'activate Sever', 'Client->>Server: y'], 3, 'names no participant', '"Server"?'],
    [['A->>B: x', 'particpant C', 'A->>B: y'], 3, 'Expected a message', '"participant"?'],
    [['A->>B: x', 'A->>: lost', 'A->>B: y'], 3, 'one participant on each side', ''],
    [['A->>B: x', 'B-->>-A: y'], 3, '"B" has no activation', 'activate B'],
    [['loop', 'A->>B: x', 'else', 'A->>B: y', 'end'], 4, 'not directly inside "alt"', ''],
    [['A->>B: x', 'end', 'A->>B: y'], 3, 'has no block', ''],
    [['A->>B: x', 'Note above A: n', 'A->>B: y'], 3, 'Expected "over"', ''],
    [['A->>B: x', 'A->>B: y; z'], 3, 'got "z"', '#59;'],
  ])('tells the line of a mistake, and keeps the rest: %j', (lines, line, message, fix) => {
    expect(read(...lines).problems).toMatchObject([
      { line, message: expect.stringContaining(message), fix: expect.stringContaining(fix) },
    ]);
    expect(propsOf('Message', ...lines)).toHaveLength(2);
  });

  it.each([
    ['200 participants', (at: number) => `participant p${at}`],
    ['5000 statements', () => 'A->>B: x'],
    ['20 blocks', () => 'loop'],
  ])('is refused past %s', (limit, line) => {
    const { diagram, problems } = read(...Array.from({ length: 5001 }, (_, at) => line(at)));
    expect([diagram, problems]).toMatchObject([undefined, [{ message: expect.stringContaining(limit) }]]);
  });
});
