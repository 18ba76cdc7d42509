import { sharedData } from '@scenewright/testing';
import { decodeHTML } from 'entities';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { drawnByMermaid, read } from './drawn.fixture.ts';

/** The two wrap and punctuate differently, so texts are compared by their letters and digits. */
const lettersOf = (texts: readonly unknown[]): string[] =>
  texts
    .map((text) => String(text ?? '').replace(/[^\p{L}\p{N}]/gu, ''))
    .filter(Boolean)
    .sort();

const textsIn = (svg: string): string[] =>
  [...svg.matchAll(/<text[^]*?<\/text>/g)].map(([text]) =>
    decodeHTML(text.replace(/<\/tspan><tspan[^>]* x=[^>]*>/g, '\n').replace(/<[^>]*>/g, '')),
  );

/** How many nodes and edges Mermaid draws, and its texts but for the title, less the markup that it leaves in them. */
async function theirs(text: string) {
  const svg = await drawnByMermaid(text.replace(/^title:.*/m, ''));
  const markup = /<\/?(hr|align[^>]*)>|fa:fa-[\w-]+/g;
  return {
    nodes: svg.match(/<g class="[^"]*\b(node|icon-shape|image-shape)\b[^"]*" data-id/g)?.length ?? 0,
    edges: svg.match(/<g class="(edge|transition) /g)?.length ?? 0,
    texts: lettersOf(textsIn(svg).map((one) => one.replace(markup, ''))),
  };
}

function ours(text: string) {
  const { nodes, groups, edges, listed } = read(text);
  expect(listed.filter((problem) => problem.includes(' error '))).toEqual([]);
  const worded = Object.values(nodes).filter(({ shape }) => !['start', 'end', 'bar'].includes(shape));
  const texts = [...worded, ...Object.values(groups), ...edges].flatMap(
    ({ label, sublabel, startLabel, endLabel, rows = [] }) => [
      label,
      sublabel,
      startLabel,
      endLabel,
      ...rows.flat(),
    ],
  );
  return { nodes: Object.keys(nodes).length, edges: edges.length, texts: lettersOf(texts) };
}

describe('beside the mermaid package', () => {
  it.each([
    'flowchart LR\n a,b --> c & d\n subgraph g[G]\n c -- one\n two --> e\n end\n d -->|three\n four| e',
    'stateDiagram-v2\n [*] --> a: go\n state "Busy" as a {\n [*] --> b\n --\n c --> [*]\n }\n state f <<fork>>\n state q <<choice>>\n a --> f\n f --> q\n note right of b\n hi\n there\n end note',
    'classDiagram\n class A~T~ {\n <<interface>>\n +get(int i) List~T~\n -int size\n }\n namespace x.y {\n class B["Bee"]\n }\n A "1" <|.. "0..n" B : is\n note for B "mind"',
    'erDiagram\n p[Person] {\n decimal(10,2) pay PK, FK "a year"\n List~int~ ids\n }\n subgraph s [Shop]\n "Big order"\n end\n p 1+ optionally to many(0) "Big order" : "asks for"',
  ])('has the nodes, edges and texts that it draws (%#)', async (text) => {
    expect(ours(text)).toEqual(await theirs(text));
  });

  it.each([
    '(Store<br/>&#40main&#41)',
    '"x &amp y &copy &#x41"',
    '"AT&T #35; #foo;"',
    'one\n   two',
    '"one\n\n two   three"',
    '"`**b** _i_ a*b*c 1\\. \\*`"',
    '"`[l](u) a\\b snake_case`"',
    '"__init__ 2 * 3 * 4"',
    '"src/**/a/**"',
    '"List<T> a < b"',
  ])('reads the label %j as it does', async (label) => {
    const text = `flowchart LR\n a[${label}]`;
    expect([read(text).nodes.a.label]).toEqual(textsIn(await drawnByMermaid(text)));
  });

  const folder = sharedData('mermaid');

  it.skipIf(!folder)(
    'has all that it draws of real diagrams, and of the examples in its manual',
    async () => {
      const load = (name: string) => JSON.parse(readFileSync(`${folder}/${name}.json`, 'utf8'));
      const { state, class: classes, er } = load('other-kinds');
      const texts: string[] = [...Object.values(load('real')), ...state, ...classes, ...er].filter(
        (text) => !/^\s*(sequenceDiagram|pie)/m.test(text),
      );
      expect(texts).toHaveLength(93);
      for (const text of texts) {
        const expected = await theirs(text);
        // Mermaid has two nodes for an interface that two classes offer, and a node for a subgraph that was named as one.
        if (text.includes('--() bar')) expected.texts.splice(expected.texts.indexOf('bar'), 1);
        if (text.includes('--() bar') || text.includes('Application["Application"]:::')) expected.nodes--;
        expect(ours(text), text).toEqual(expected);
      }
    },
  );
});

// Version 13 shows this markup as it is written. Diagrams that have it were made for earlier ones, which obey it.
it.each([
  ['["title<hr>body"]', 'title\nbody'],
  ['@{ shape: stadium, label: "**Rule**" }', 'Rule'],
  ['["<align=left>x</align>"]', 'x'],
  ['[1\\. Push _pX_ back]', '1. Push pX back'],
  ['["<p>a</p><ul><li>b</li><li>c</li></ul>"]', 'a\nb\nc'],
  ['["service</>"]', 'service'],
  ['["a<br><br>b"]', 'a\n\nb'],
])('takes the markup out of %s', (written, label) => {
  expect(read('flowchart LR', `a${written}`).nodes.a.label).toBe(label);
});

it('hides an empty node that is painted out, and no other', () => {
  const { nodes } = read(
    'flowchart LR',
    'a[ ] ~~~ b[ ] ~~~ c[Text] ~~~ d[ ]',
    'classDef white fill:#fff,stroke:#fff,stroke-width:0px',
    'class a,c white',
    'style d fill:none,stroke:none',
  );
  expect([...'abcd'].map((id) => nodes[id].opacity)).toEqual([0, undefined, undefined, 0]);
});
