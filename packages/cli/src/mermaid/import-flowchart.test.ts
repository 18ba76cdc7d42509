import { sharedData } from '@scenewright/testing';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ICONS } from '../../../diagram/src/mermaid/read-label.ts';
import { importMermaid } from './import-mermaid.ts';
import { play, type Values } from './play.fixture.ts';

const chart = (...lines: string[]) => ['flowchart LR', ...lines].join('\n');
const sorted = (elements: object) => Object.keys(elements).sort().join(' ');
const labels = (elements: Record<string, Values>) => Object.values(elements).map(({ label }) => label);

describe('importing a flowchart', () => {
  const samples = sharedData('mermaid/flowcharts.json');

  it.skipIf(!samples)("keeps every node and edge of the examples in Mermaid's manual", async () => {
    const texts = JSON.parse(readFileSync(samples!, 'utf8')) as string[];
    // Nodes, edges and subgraphs, model-counted from the text. The examples not listed are one node.
    const pair = [2, 1, 0];
    const counts: Record<number, number[]> = {
      ...Object.fromEntries([2, 34, 35, 36, 37, 38, 39, 42, 43, 44, 52].map((index) => [index, pair])),
      ...{ 40: [4, 4, 0], 41: [4, 4, 0], 45: [5, 5, 0], 47: [6, 4, 3], 48: [6, 7, 3], 49: [5, 4, 2] },
      ...{ 50: [4, 3, 0], 51: [3, 2, 0], 53: [3, 2, 0], 54: [4, 3, 0], 55: [5, 4, 0] },
    };
    expect(texts).toHaveLength(56);
    for (const [index, text] of texts.entries()) {
      const { nodes, edges, groups, listed } = await play(text);
      expect(
        [nodes, edges, groups].map((all) => Object.keys(all).length),
        text,
      ).toEqual(counts[index] ?? [1, 0, 0]);
      expect(listed.join(), text).not.toContain(' error ');
    }
  });

  it('reads shapes', async () => {
    const { nodes, listed } = await play(
      chart(
        'a[A]; b(B); c([C]); d[[D]]; e[(E)]; f((F)); g{G}; h{{H}}; i[/I/]; j[/J\\]',
        'k@{ shape: cloud, label: "K, }" }',
        'l@{\n  shape: tri\n  label: 007\n}',
        'm>M]',
      ),
    );
    expect([...'abcdefghijklm'].map((id) => `${nodes[id]!.label} ${nodes[id]!.shape}`).join(', ')).toBe(
      'A rectangle, B rectangle, C pill, D subroutine, E cylinder, F circle, G diamond, H hexagon, I parallelogram, J trapezoid, K, } cloud, 007 triangle, M rectangle',
    );
    expect(listed).toEqual(['8 warning The shape "odd" is not carried over.']);
  });

  it('reads every kind of link, and its label', async () => {
    const { edges } = await play(
      chart(
        'a --- b',
        'a -. v1.2 .-> c',
        'a == "x --> y" ==> d',
        'a <-->|"a | b"| e',
        'a o--o f',
        'a ~~~ g',
        'a-- well-known -->h',
        'x-->o',
      ),
    );
    expect(edges).toMatchObject({
      'a->b': { arrowStart: 'none', arrowEnd: 'none', style: 'solid' },
      'a->c': { label: 'v1.2', style: 'dotted', arrowEnd: 'filled' },
      'a->d': { label: 'x --> y', thickness: 0.14 },
      'a->e': { label: 'a | b', arrowStart: 'filled', arrowEnd: 'filled' },
      'a->f': { arrowStart: 'circle', arrowEnd: 'circle' },
      'a->g': { opacity: 0 },
      'a->h': { label: 'well-known' },
      'x->o': { arrowStart: 'none' },
    });
  });

  it('expands chains and &, and keeps parallel edges, loops and ids of every kind', async () => {
    const { nodes, edges } = await play(
      chart(
        'a & b --> c & d --> e',
        'e --> e; a --> c',
        'api-gw.v2-->数据库-->constructor',
        'style --> endpoint %% a comment',
      ),
    );
    expect(sorted(nodes)).toBe('a api-gw.v2 b c constructor d e endpoint style 数据库');
    expect(sorted(edges)).toBe(
      'a->c a->c#2 a->d api-gw.v2->数据库 b->c b->d c->e d->e e->e style->endpoint 数据库->constructor',
    );
  });

  it('keeps labels as text', async () => {
    const { nodes } = await play(
      chart(
        'a["{1 + 1} </script> List<T> \\ #quot;q#quot; #9829; &amp;lt; 100%%"]',
        'b[one<br/>two]',
        'c["`**bold** snake_case_name\n  next`"]',
        'd[f(x); y]',
        'e["#amp;lt;b#amp;gt;"]',
      ),
    );
    expect([...'abcde'].map((id) => nodes[id]!.label)).toEqual([
      '{1 + 1} </script> List<T> \\ "q" ♥ &lt; 100%%',
      'one\ntwo',
      'bold snake_case_name\nnext',
      'f(x); y',
      '&lt;b&gt;',
    ]);
  });

  it('keeps markup and code as text in the labels of edges and subgraphs too', async () => {
    const text = '</script><svg onload=alert(1)> {alert(1)} ${x} \\" /><Scene key="x';
    const written = `"${text.replaceAll('"', '#quot;')}"`;
    const { nodes, edges, groups, scenes } = await play(
      chart(`subgraph g[${written}]`, `a[${written}] -->|${written}| a`, 'end'),
    );
    expect([nodes, edges, groups].flatMap(labels)).toEqual([text, text, text]);
    expect(scenes).toHaveLength(1);
  });

  it('carries over a link, unless it is a script in any spelling', () => {
    const links = ['/docs', 'JavaScript:alert(1)', ' java\tscript:alert(1)'];
    const text = chart(...links.flatMap((link, at) => [`n${at}`, `click n${at} "${link}"`]));
    expect(importMermaid('a.mmd', text, false).story!.match(/href=.*/g)).toEqual(['href="/docs" />']);
  });

  it('has an icon for each Font Awesome name that it knows', async () => {
    const { nodes } = await play(
      chart(...[...ICONS.keys()].map((name, index) => `n${index}[fa:fa-${name} Text]`)),
    );
    expect(new Set(labels(nodes))).toEqual(new Set(['Text']));
    expect(Object.values(nodes).filter(({ icon }) => !icon)).toEqual([]);
  });

  it('nests subgraphs, each with its direction, and links to them', async () => {
    const { story } = await play(
      'graph BT\nuser --> cloud\nsubgraph cloud ["The cloud"]\n direction RL\n web --> db\n subgraph Data tier\n  db\n end\nend\nsubgraph other\n web\nend',
    );
    expect(story).toContain(`
        <HierarchicalLayout direction="bottom-up" />
        <DiagramNode id="user" label="user" />
        <DiagramGroup id="cloud" label="The cloud">
          <HierarchicalLayout direction="right-left" />
          <DiagramNode id="web" label="web" />
          <DiagramGroup id="Data tier" label="Data tier">
            <DiagramNode id="db" label="db" />
          </DiagramGroup>
        </DiagramGroup>
        <DiagramGroup id="other" label="other" />
        <DiagramEdge from="user" to="cloud" />`);
  });

  it('applies the default class, then classes, then styles, wherever they are written', async () => {
    const { nodes, edges, listed } = await play(
      chart(
        'style c fill:#00f',
        'a --> b:::hot --> c',
        'class c hot',
        'classDef hot fill:rgb(255, 0, 0),color:#fff;',
        'classDef default fill:#0f0',
        'linkStyle 1 stroke:#ff0',
        'linkStyle default stroke:#0ff,stroke-dasharray: 9,5',
      ),
    );
    expect([nodes.a!.color, nodes.b!.color, nodes.c!.color, nodes.c!.labelColor]).toEqual([
      '#0f0',
      'rgb(255, 0, 0)',
      '#00f',
      '#fff',
    ]);
    expect(edges).toMatchObject({ 'a->b': { color: '#0ff', style: 'dashed' }, 'b->c': { color: '#ff0' } });
    expect(listed).toEqual([]);
  });

  it('reveals one rank in each scene, round cycles and through subgraphs', async () => {
    const { scenes } = await play(
      chart('b --> c --> b', 'a --> b', 'a --> c', 'c --> g', 'subgraph g', 'd', 'end'),
      true,
    );
    expect(scenes.map(({ nodes, groups, edges }) => [nodes, groups, edges].map(sorted))).toEqual([
      ['a', '', ''],
      ['a b', '', 'a->b'],
      ['a b c', '', 'a->b a->c b->c c->b'],
      ['a b c d', 'g', 'a->b a->c b->c c->b c->g'],
    ]);
  });

  it('starts revealing a cycle from the node that is written first', async () => {
    const { scenes } = await play(
      chart('user --> api', 'subgraph g', 'api --> auth', 'end', 'auth --> user'),
      true,
    );
    expect(scenes.map(({ nodes }) => sorted(nodes))).toEqual(['user', 'api user', 'api auth user']);
  });

  it('puts a flowchart with colours of its own on a light background, which they were chosen for', async () => {
    expect((await play(chart('a', 'style a color:#000'))).story).toMatch(
      /<Background .*theme="lightMinimal"/s,
    );
    expect((await play(chart('a'))).story).not.toMatch(/Background|theme/);
  });

  it.each([
    ['comments', (text: string) => `%% before\n${text.replace('\n', '\n  %% a --> z\n')}`],
    [
      'front matter and a directive',
      (text: string) => `---\nconfig:\n  look: neo\n---\n%%{init: {\n"theme": "dark"}}%%\n${text}`,
    ],
    [
      'a Markdown fence',
      (text: string) => `# Title\n\n\`\`\`js\ngraph = 1\n\`\`\`\n\n\`\`\`mermaid\n${text}\n\`\`\`\nAfter.`,
    ],
    ['a bare fence', (text: string) => `~~~\n${text}\n~~~`],
  ])('gives the same story with %s', (_, wrap) => {
    const text = chart('a[One] --> b');
    expect(importMermaid('a.mmd', wrap(text), false).story).toBe(importMermaid('a.mmd', text, false).story);
  });

  it('lists by line what it cannot carry over or read, and imports the rest', async () => {
    const { nodes, listed } = await play(
      [
        '```mermaid',
        chart(
          'a ---> b',
          'click a "javascript:alert(1)"',
          'style bb fill:red',
          'style a font-size:9px,fill:nocolour',
          'c[unclosed',
          'end',
          'subgraph s',
          'd',
        ),
        '```',
      ].join('\n'),
    );
    expect(sorted(nodes)).toBe('a b c d');
    expect(nodes.a!.href).toBeUndefined();
    expect(listed).toEqual([
      '3 warning The extra length of a link is not carried over.',
      '4 warning The link "javascript:alert(1)" is not carried over.',
      '5 warning The style for "bb", which names nothing, is not carried over.',
      '6 warning The style "font-size: 9px" on a node is not carried over.',
      '6 warning The style "fill: nocolour" on a node is not carried over.',
      '7 error Expected a label in brackets that close, got "[unclosed".',
      '8 error This "end" has no subgraph.',
      '9 error The subgraph "s" has no "end", and is taken to reach the end of the file.',
    ]);
  });

  const many = (name: string, length: number) =>
    Array.from({ length }, (_, index) => name + index).join(' & ');

  it.each([
    ['another kind of diagram', '\ngantt\nsection A', /^2 not-a-flowchart This is a Mermaid gantt/],
    ['a misspelt first line', 'flowchrat LR', /Did you mean "flowchart"/],
    ['an empty file', '', /got nothing/],
    ['too many nodes', chart(many('a', 5001)), /^2 too-large .*5000 nodes/],
    [
      'subgraphs nested too deep',
      chart(many('subgraph s', 63).replaceAll(' & ', '\n'), 'a', 'end\n'.repeat(63)),
      /too-large .*62 subgraphs/,
    ],
    ['too many edges', chart(`${many('a', 200)} --> ${many('b', 200)}`), /^2 too-large .*20000 edges/],
  ])('refuses %s', (_, text, expected) => {
    const { story, diagnostics } = importMermaid('a.mmd', text, false);
    expect(story).toBeUndefined();
    expect(
      diagnostics.map(({ source, code, message, fix }) => `${source!.line} ${code} ${message} ${fix}`),
    ).toEqual([expect.stringMatching(expected)]);
  });
});
