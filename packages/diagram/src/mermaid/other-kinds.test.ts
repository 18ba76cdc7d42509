import { describe, expect, it } from 'vitest';
import { read } from './drawn.fixture.ts';
import { readMermaid } from './read-mermaid.ts';

const endsOf = (edges) =>
  edges.map(({ arrowStart = 'none', style = 'solid', arrowEnd }) => `${arrowStart} ${style} ${arrowEnd}`);
const pairsOf = (edges) => edges.map(({ from, to }) => `${from}>${to}`);

describe('a state diagram', () => {
  it('has a start and an end for each composite and each of its regions', () => {
    const { nodes, groups, edges, listed } = read(
      'stateDiagram-v2',
      '[*] --> on',
      'state on { [*] --> a\n --\n [*] --> b\n b --> [*] }',
      'on --> [*]',
      'a: First\n a: entry / count',
    );
    expect(Object.values(nodes).map(({ shape, label, parent }) => `${shape ?? label} ${parent}`)).toEqual([
      'start undefined',
      'start on:region1',
      'First on:region1',
      'start on:region2',
      'b on:region2',
      'end on:region2',
      'end undefined',
    ]);
    expect([groups['on:region2'].parent, nodes.a.rows, edges.length, listed]).toEqual([
      'on',
      ['entry / count'],
      5,
      [],
    ]);
  });

  it('names the line of each mistake, and keeps the rest', () => {
    const { edges, listed } = read('stateDiagram', 'a -> b', '}', 'note left of a', 'state s {', 'b --> c');
    expect(listed).toEqual([
      '2 error Expected -->, a ":" with a text, or the end of the line, got "-> b".',
      '3 error This "}" has no state.',
      '4 error This note has neither a ":" with its text nor an "end note".',
      '5 error The state "s" has no "}", and is taken to reach the end of the file.',
    ]);
    expect(pairsOf(edges)).toEqual(['b>c']);
  });
});

describe('a class diagram', () => {
  it('has attributes above methods, with their generics and classifiers', () => {
    const { nodes } = read(
      'classDiagram',
      'class A~T~ {\n <<service>>\n +all(Map~K, V~ m)* List~List~T~~\n ~int n$\n }',
      'A : __init__()',
    );
    expect(nodes.A).toMatchObject({
      label: 'A<T>',
      sublabel: '«service»',
      rows: [['~int n', 'static'], '---', ['+all(Map<K, V> m): List<List<T>>', 'abstract'], '__init__()'],
    });
  });

  it('ends each relation as UML does', () => {
    const relations = ['<|--', '..|>', '*--', '--o', '-->', '..', '--()'];
    expect(endsOf(read('classDiagram', ...relations.map((relation) => `a ${relation} order`)).edges)).toEqual(
      [
        'hollow-triangle solid none',
        'none dashed hollow-triangle',
        'diamond solid none',
        'none solid hollow-diamond',
        'none solid open',
        'none dashed none',
        'none solid hollow-circle',
      ],
    );
  });

  it('ends a class that is never closed at the next statement', () => {
    const { nodes, edges, listed } = read('classDiagram', 'class A {', '+x', 'A "1" --> B', 'A ==> C');
    expect([nodes.A.rows, pairsOf(edges)]).toEqual([['+x'], ['A>B']]);
    expect(listed).toEqual([
      '2 error The "{" of "A" has no "}".',
      '5 error Expected a relation such as <|--, or a ":" with a member, got "==> C".',
    ]);
  });
});

describe('an entity-relationship diagram', () => {
  it('ends each relationship in its cardinalities', () => {
    const written = [
      '||--o{',
      '|o..|{',
      '}|--o|',
      'only one to zero or more',
      'one or zero optionally to 1+',
    ];
    expect(endsOf(read('erDiagram', ...written.map((one) => `A ${one} B : x`)).edges)).toEqual([
      'one solid zero-or-more',
      'zero-or-one dashed one-or-more',
      'one-or-more solid zero-or-one',
      'one solid zero-or-more',
      'zero-or-one dashed one-or-more',
    ]);
  });

  it('keeps the attributes round one that it cannot read', () => {
    const { nodes, listed } = read(
      'erDiagram',
      'A {',
      'int id PK,FK',
      'lonely',
      'text note "why"',
      '}',
      'A ||--x B',
    );
    expect(nodes.A.rows).toEqual([
      ['id', 'int', 'PK, FK'],
      ['note', 'text', '', 'why'],
    ]);
    expect(listed).toEqual([
      '4 error Expected the name of an attribute, after its type, got the end of the line.',
      '7 error Expected a cardinality such as || or o{, got "x B".',
    ]);
  });

  it('refuses an entity with more rows than a node may have', () => {
    expect(read('erDiagram', 'A {', 'int x\n'.repeat(500), '}').listed).toEqual([
      expect.stringContaining('502 error The diagram has more than 499 rows in one node'),
    ]);
  });
});

it('suggests the kind that a misspelt first line means', () => {
  expect(readMermaid('clasDiagram').problems[0].fix).toBe('Did you mean "classDiagram"?');
});

it('refuses a text that is too long, without reading it', () => {
  expect(read('graph TD', 'a'.repeat(10_000_000)).listed).toEqual([
    expect.stringMatching(/^1 error .*ten million/),
  ]);
});
