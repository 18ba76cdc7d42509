import { Background, Prose, Scene, ScrollArticle, Slot } from '@scenewright/core';
import { compilePage } from '@scenewright/core/server';
import {
  Body,
  BulletList,
  Code,
  Heading,
  Image,
  lightDeckTheme,
  NumberedList,
  Quote,
  Slide,
  SlideContent,
  SlidePlayer,
  Step,
  TitleBodyLayout,
  TitleLayout,
  TwoColumnLayout,
} from '@scenewright/slides';
import { Mermaid } from '@scenewright/diagram';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ReactNode } from 'react';
import { minifySync, transformWithOxc } from 'vite';
import { describe, expect, it } from 'vitest';
import { folderWith, swatch } from '../command-line.fixture.ts';
import { compileMarkdown, MAX_SECTIONS } from './compile-markdown.ts';
import { outline, runMarkdown } from './run-markdown.fixture.ts';

const lines = (...all: string[]) => all.join('\n');
const fence = (info: string, ...body: string[]) => lines('```' + info, ...body, '```');
const folder = folderWith({ 'a cat.svg': swatch('red'), 'public/dog.svg': swatch('blue') });
const inFolder = { file: join(folder, 'talk.md'), publicDir: join(folder, 'public') };
const cat = join(folder, 'a cat.svg');

async function expectPage(text: string, expected: ReactNode, options = {}): Promise<void> {
  const { page, problems } = await runMarkdown(text, options);
  expect([outline(page), problems]).toEqual([outline(expected), []]);
}

/** What a slide's body holds, under a title. */
async function bodyOf(text: string, options = {}): Promise<string> {
  const { page } = await runMarkdown(`---\nlayout: default\n---\n# T\n\n${text}`, options);
  return /<TitleBodyLayout title=\{T\}>(.*)<\/TitleBodyLayout>/s.exec(outline(page))![1]!;
}

async function diagnosticsOf(text: string, file = '/talk.md'): Promise<string[]> {
  const { page } = await runMarkdown(text, { file, development: true });
  const timelines = await compilePage(page, { inferPlugins: true });
  const all = timelines.flatMap(({ diagnostics }) => diagnostics);
  expect(all.filter(({ source }) => source?.file !== file)).toEqual([]);
  return all
    .toSorted((a, b) => a.source!.line - b.source!.line)
    .map(({ source, code }) => `${source!.line} ${code}`);
}

describe('a deck', () => {
  it('follows Slidev: front matter, layouts, steps, lit lines, images and notes', () =>
    expectPage(
      lines(
        ...[
          '---',
          'aspectRatio: 4/3',
          'colorSchema: light',
          '---',
          '# Hello',
          'A talk',
          '',
          '<!--',
          'Smile',
          '-->',
        ],
        ...['---', 'layout: two-cols', 'id: code', '---', '# Code', '<!-- not a note -->'],
        ...[
          fence('ts{1|2-3}{lines:true}', 'a', '---', '::right::'),
          '::right::',
          '<v-click>',
          '',
          'Later',
          '',
          '</v-click>',
        ],
        ...[
          '---',
          '# Hello',
          '<v-clicks>',
          '',
          '3. One',
          '',
          '4. Two',
          '',
          '</v-clicks>',
          '',
          '![Dog](/dog.svg "Rex")',
        ],
        ...['---', 'layout: image-left', 'image: a cat.svg', 'background: #fff', '---', 'Text'],
        ...['---', 'hide: true', '---', '# Hidden', '---', '> Less.', '> — Anon', '---', ''],
      ),
      <SlidePlayer aspectRatio={4 / 3} theme={lightDeckTheme}>
        <Slide key="hello" notes="Smile">
          <TitleLayout title="Hello" subtitle="A talk" />
        </Slide>
        <Slide key="code">
          <TwoColumnLayout
            title="Code"
            left={
              <Code language="ts" highlight="1|2-3" lineNumbers>
                {'a\n---\n::right::'}
              </Code>
            }
            right={
              <Step>
                <Body>Later</Body>
              </Step>
            }
          />
        </Slide>
        <Slide key="hello-1">
          <TitleBodyLayout title="Hello">
            <NumberedList animateEntrance items={['One', 'Two']} style={{ counterReset: 'item 2' }} />
            <Image src="/dog.svg" alt="Dog" caption="Rex" />
          </TitleBodyLayout>
        </Slide>
        <Slide key="slide-4">
          <Background color="#fff" />
          <TwoColumnLayout left={<Image src={cat} fit="cover" />} right={<Body>Text</Body>} />
        </Slide>
        <Slide key="slide-5">
          <SlideContent>
            <Quote attribution="Anon">Less.</Quote>
          </SlideContent>
        </Slide>
      </SlidePlayer>,
      inFolder,
    ));

  it('follows Marp: rulers, directives that carry on, fragments, breaks and backgrounds', () =>
    expectPage(
      lines(
        ...[
          '---',
          'marp: true',
          'headingDivider: 1',
          '---',
          'Underlined',
          '---',
          '<!-- A note -->',
          '* a',
          '* b',
          '',
        ],
        ...[
          '***',
          '<!-- backgroundColor: pink -->',
          '**One**',
          'two',
          '# Side',
          '<!-- _backgroundColor: tan -->',
        ],
        ...['![bg right:25% Cat](a%20cat.svg)', '# Last', '- c'],
      ),
      <SlidePlayer theme={lightDeckTheme}>
        <Slide key="underlined" notes="A note">
          <TitleBodyLayout title="Underlined">
            <BulletList animateEntrance items={['a', 'b']} />
          </TitleBodyLayout>
        </Slide>
        <Slide key="slide-2">
          <Background color="pink" />
          <SlideContent>
            <Body>
              <strong>One</strong>
              <br />
              {'\ntwo'}
            </Body>
          </SlideContent>
        </Slide>
        <Slide key="side" title="Side">
          <Background color="tan" />
          <TwoColumnLayout
            split={0.75}
            left={<Heading>Side</Heading>}
            right={<Image src={cat} alt="Cat" fit="cover" />}
          />
        </Slide>
        <Slide key="last">
          <Background color="pink" />
          <TitleBodyLayout title="Last">
            <BulletList items={['c']} />
          </TitleBodyLayout>
        </Slide>
      </SlidePlayer>,
      inFolder,
    ));

  it.each([
    'a < b, {c} and {{ d }}',
    'List<String> and Map<K, V>',
    'vector<object> and x <b and y> z',
    'from $5 to $10, or $5-$10',
    'from 5$ to 6$',
    'import this',
  ])('keeps %s as text', async (text) => {
    expect(await bodyOf(text)).toBe(`<Body>${text}</Body>`);
  });

  it('keeps HTML and tables, finds links defined on other slides, and runs no script', async () => {
    expect(
      await bodyOf('<kbd data-morph="k" style="margin-top:0">[A][x]</kbd>\n\n---\n[x]: https://example.com'),
    ).toBe(
      '<Body><kbd data-morph={k} style={{"marginTop":"0"}}><a href={https://example.com}>A</a></kbd></Body>',
    );
    expect(await bodyOf('| n |\n|--:|\n| 1 |')).toContain('<td style={{"textAlign":"right"}}>1</td>');
    expect(await bodyOf('<script>a()</script>\n\n[x](javascript:a) <b onclick="a()">y</b>')).toBe(
      '<Body><a>x</a> <b>y</b></Body>',
    );
  });

  it.each([
    ['<iframe src="data:text/html,a"></iframe>', '<iframe></iframe>'],
    ['<svg>\n<set attributeName="href" to="a" /></svg>', '<svg><set to={a}></set></svg>'],
    ['<svg>\n<a$b /></svg>', '<svg></svg>'],
    ['<base href="/a/"><meta http-equiv="refresh" content="1">', ''],
  ])('leaves out what would run or take over the page in %j', async (html, kept) => {
    expect(await bodyOf(html)).toBe(kept);
  });

  it('keeps SVG and MathML in a sentence, and across blank lines', async () => {
    expect(await bodyOf('<svg><circle r="1" /></svg> <math><mi>x</mi></math> <T>')).toBe(
      '<Body><svg><circle r={1}></circle></svg> <math><mi>x</mi></math> <T></Body>',
    );
    expect(await bodyOf('<svg>\n\n<circle r="1" />\n\n</svg>')).toContain('<circle r={1}></circle>');
  });

  it('passes on a header, a footer and a logo, which a slide can leave out', () =>
    expectPage(
      lines(
        '---',
        'header: 1. May',
        'footer: By *us*',
        'logo: a cat.svg',
        '---',
        'A',
        '---',
        'footer: false',
        '---',
        'B',
      ),
      <SlidePlayer
        header="1. May"
        footer={
          <>
            By <em>us</em>
          </>
        }
        logo={cat}
      >
        <Slide key="slide-1">
          <SlideContent>
            <Body>A</Body>
          </SlideContent>
        </Slide>
        <Slide key="slide-2" footer={false}>
          <SlideContent>
            <Body>B</Body>
          </SlideContent>
        </Slide>
      </SlidePlayer>,
      inFolder,
    ));

  it('gives code its id, and the versions in a magic move the same one', async () => {
    expect(await bodyOf(fence('js id=a', 'x'))).toBe('<Code id={a} language={js}>x</Code>');
    expect(await bodyOf(lines('````md magic-move', fence('js', 'x'), fence('js {1}', 'y'), '````'))).toBe(
      '<Code id={magic-move-1} language={js}>x</Code><Code highlight={1} id={magic-move-1} language={js}>y</Code>',
    );
  });

  it('reads a no-break space after a marker or a key as a space', async () => {
    const text = '---\nlayout: center\n---\n# Title\n- item';
    await expectPage(text.replaceAll(' ', '\u00a0'), (await runMarkdown(text)).page);
  });

  it('is no larger than the same deck in JSX', async () => {
    const options = { file: '/talk.md', publicDir: undefined, development: false, isPage: true };
    const markdown = await compileMarkdown(
      '# Hi\nThere\n\n---\n# Two\n- a\n- b\n\nSome **words**\n\n<!-- Note -->',
      options,
    );
    const jsx = await transformWithOxc(
      `import { TitleLayout, Slide, BulletList, Body, TitleBodyLayout, SlidePlayer } from '@scenewright/slides';
      export default function Deck() {
        return <SlidePlayer>
          <Slide key="hi"><TitleLayout title="Hi" subtitle="There" /></Slide>
          <Slide key="two" notes="Note"><TitleBodyLayout title="Two">
            <BulletList items={['a', 'b']} /><Body>Some <strong>words</strong></Body>
          </TitleBodyLayout></Slide>
        </SlidePlayer>;
      }`,
      'talk.jsx',
      { jsx: { runtime: 'automatic', development: false, pure: false } },
    );
    const [ours, theirs] = [markdown, jsx].map(
      ({ code }) => minifySync('talk.js', code, { module: true }).code.length,
    );
    expect(ours).toBeLessThanOrEqual(theirs!);
  });
});

describe('figures', () => {
  it('keep their id from slide to slide, and read a table in the fence', async () => {
    const chart = (rows: string) =>
      fence('chart #sales', 'x: k', 'y: [v]', 'sort: descending', 'data: |', '  k,v', rows);
    const text = lines(
      chart('  a,1'),
      '---',
      chart('  a,3'),
      '---',
      fence('mermaid {id: net}', 'graph LR; a --> b'),
    );
    const [timeline] = await compilePage((await runMarkdown(text)).page, { inferPlugins: true });
    const at = (index: number) => timeline!.sample(timeline!.segments[index]!.start);
    expect([at(0).get('sales/a'), at(1).get('sales/a')]).toMatchObject([{ value: 1 }, { value: 3 }]);
    expect([at(2).get('net/b') !== undefined, timeline!.diagnostics]).toEqual([true, []]);
  });

  it('include a poll, written as a question and a list', async () => {
    expect(await bodyOf(fence('poll id=lunch', 'Lunch: what?', '', '- Soup', '- 42'))).toBe(
      '<Poll id={lunch} options={["Soup","42"]} question={Lunch: what?}></Poll>',
    );
  });

  it('go on the stage of an article, and the rest in its prose', () =>
    expectPage(
      lines(
        '---',
        'format: article',
        'layout: over',
        '---',
        '# Hi',
        fence('mermaid id=a', 'graph LR; a'),
        '- b',
      ),
      <ScrollArticle layout="over" inferPlugins>
        <Scene key="hi" title="Hi">
          <Prose>
            <h1>Hi</h1>
            <ul>
              <li>b</li>
            </ul>
          </Prose>
          <Slot x={0.04} y={0.06} w={0.92} h={0.88}>
            <Mermaid id="a" text="graph LR; a" />
          </Slot>
        </Scene>
      </ScrollArticle>,
    ));
});

describe('diagnostics', () => {
  it('give the line of the Markdown', async () => {
    const text = lines(
      ...[
        '---',
        'theme: seriph',
        'layout: centre',
        '---',
        '<Tweet id="1" />',
        '',
        '![](gone.png)',
        '',
        '$\\nope$',
      ], // 1–9
      ...['---', 'transition: zoom', 'title: a: b', '---', fence('js {5}', 'a')], // 10–16
      ...['---', fence('mermaid', 'graph LR', 'a --> b', 'click a call go()')], // 17–22
      ...['---', fence('chart', 'data: [{ k: a, v: 1 }]', 'x: k', 'y: [w]')], // 23–28
      ...['---', '<p v-if="a">b</p>', '', '```'], // 29–32
    );
    expect(await diagnosticsOf(text)).toEqual([
      '2 unsupported-markdown',
      '3 unsupported-markdown',
      '5 unsupported-markdown',
      '7 missing-file',
      '9 invalid-math',
      '11 unsupported-markdown',
      '12 invalid-yaml',
      '14 invalid-prop',
      '21 not-imported',
      '27 unknown-field',
      '30 unsupported-markdown',
      '32 unclosed-block',
    ]);
  });

  it('name a chart’s key that could be no prop', async () => {
    const text = fence('chart', 'data: [{ k: a, v: 1 }]', 'x: k', 'y: v', 'y.label: Sales');
    expect(await diagnosticsOf(text)).toEqual(['1 unknown-prop']);
  });

  it('give the line of MDX, whose elements need no import, and whose other slides play', async () => {
    const text = lines(
      'export const n = Math.round(1.6)',
      '',
      '# Is {n}',
      '---',
      '',
      '<Box id="b" sise={n} />',
      '',
      '<Bax />',
      '---',
      'a <b',
      '---',
      '<Math>x</Math>',
      '',
      '{/* Note */}',
    );
    expect(await diagnosticsOf(text, '/talk.mdx')).toEqual([
      '6 unknown-prop',
      '8 unknown-component',
      '10 syntax-error',
    ]);
    expect(outline((await runMarkdown(text, { file: '/talk.mdx' })).page)).toMatch(
      /Is 2.*a <b.*notes=\{Note\}.*<Math/s,
    );
  });

  it('refuse a file past the limits', async () => {
    await expect(runMarkdown('a\n\n---\n\n'.repeat(MAX_SECTIONS))).rejects.toThrow('more than 2000 sections');
    await expect(runMarkdown('a'.repeat(5_000_001))).rejects.toThrow('too-large');
  });

  it.each(['../../templates/markdown/talk.md', '../../../../apps/examples/src/talk/talk.md'])(
    'find nothing in %s',
    async (path) => {
      expect(await diagnosticsOf(readFileSync(join(import.meta.dirname, path), 'utf8'))).toEqual([]);
    },
  );
});
