import { ProgressManager, Scene, type Timeline } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import { sceneToSvg } from '@scenewright/marks/server';
import type { ComponentProps, ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import {
  Activate,
  Branch,
  Deactivate,
  Diagram,
  DiagramEdge,
  DiagramGroup,
  DiagramNode,
  FlowLayout,
  Fragment,
  Message,
  Note,
  Participant,
  SequenceDiagram,
} from '../index.ts';
import { Transcript } from './overlay/transcript.tsx';

const WIDE = { width: 1280, height: 720 };

const compile = (scenes: ReactNode[], viewport = WIDE) =>
  compileScenes(
    scenes.map((content, index) => <Scene key={`s${index}`}>{content}</Scene>),
    { inferPlugins: true, viewport },
  );

const sequence = (steps: ReactNode, props: ComponentProps<typeof SequenceDiagram> = {}) => (
  <SequenceDiagram id="d" {...props}>
    <Participant id="web" label="Web" />
    <Participant id="api" label="API" />
    <Participant id="db" label="Database" />
    {steps}
  </SequenceDiagram>
);

const calls = (count: number) =>
  Array.from({ length: count }, (_, at) => <Message key={at} from="web" to="api" label={`m${at + 1}`} />);

/** A story's SVG so many scenes from its start, read back in pixels. */
async function pictureAt(
  timeline: Timeline,
  at: number,
  options: { whole?: boolean; viewport?: typeof WIDE } = {},
) {
  const svg = await sceneToSvg(timeline, { progress: at / timeline.scenes.length, font: false, ...options });
  const lines = [...svg.matchAll(/<text x="(.*?)" y="(.*?)" font-size="(.*?)".*?>(.*?)</g)].map(
    ([, x, y, size, text]) => ({ x: Number(x), y: Number(y), size: Number(size), text: text! }),
  );
  const texts = lines.map(({ text }) => text);
  const line = (text: string) => lines.find((other) => other.text === text)!;
  return { svg, lines, texts, line, messages: texts.filter((text) => /^m\d/.test(text)) };
}

const stopsOf = ({ segments }: Timeline, scene = 0) => {
  const { definition, props } = segments[scene]!.states.get('d')!;
  return definition.stops!(props);
};

const order = (
  <>
    <Message from="web" to="api" label="Buy <now>" activate />
    <Fragment id="stock" kind="alt" label="in stock">
      <Message from="api" to="db" label="Save" />
      <Branch>
        <Message from="api" to="api" label="Log" number="" />
      </Branch>
    </Fragment>
    <Note target={['web', 'api']} text="Cached" />
    <Message from="api" to="web" label="Done" deactivate />
  </>
);

describe('a sequence diagram', () => {
  it('has its participants across and its steps down, numbered', async () => {
    const timeline = await compile([sequence(order, { numbered: true })]);
    const { lines, line, svg } = await pictureAt(timeline, 0);
    const downwards = lines.toSorted((a, b) => a.y - b.y || a.x - b.x).map(({ text }) => text);
    expect(downwards.join('|')).toBe(
      'Web|API|Database|Buy &lt;now&gt;|1|alt|[in stock]|Save|2|[else]|Log|Cached|Done|3',
    );
    expect(line('Save').x).toBeCloseTo((line('API').x + line('Database').x) / 2, 1);
    expect(svg).toContain('<g data-id="d/web-&gt;api" data-kind="message">');
    expect(timeline.diagnostics).toEqual([]);
  });

  it('runs an activation from the message that starts it to the one that ends it, inside any other', async () => {
    const steps = (
      <>
        <Message id="first" from="web" to="api" activate />
        <Message id="second" from="web" to="api" />
        <Activate id="inner" participant="api" />
        <Message id="third" from="api" to="db" />
        <Deactivate participant="api" />
        <Message id="fourth" from="api" to="web" deactivate />
      </>
    );
    const { states } = (await compile([sequence(steps)])).segments[0]!;
    const placed = (id: string) => states.get(`d/${id}`)!.props.placed as { points: number[]; bar: number[] };
    for (const [id, from, to] of [
      ['first', 'first', 'fourth'],
      ['inner', 'second', 'third'],
    ] as const) {
      const [, y, , height] = placed(id).bar;
      expect(y! - height! / 2).toBeCloseTo(placed(from).points[1]!);
      expect(y! + height! / 2).toBeCloseTo(placed(to).points[1]!);
    }
    const [x, , width] = placed('inner').bar;
    expect(x).toBeGreaterThan(placed('first').bar[0]!);
    expect(placed('third').points[0]).toBeCloseTo(x! + width! / 2);
  });

  it('reads as nested lists', async () => {
    const { node } = (await compile([sequence(order, { numbered: true })])).segments[0]!.states.get('d')!;
    const html = renderToStaticMarkup(<Transcript id="d" diagram={node} live onFocus={() => {}} />);
    expect(
      html
        .replace(/<[ou]l>/g, '(')
        .replace(/<\/[ou]l>/g, ')')
        .replace(/<\/li><li>/g, '; ')
        .replace(/<.?li>/g, ''),
    ).toBe(
      '(Web; API; Database)(1. Web → API: Buy &lt;now&gt;; alt: in stock(2. API → Database: Save; else(API → API: Log)); Note on Web, API: Cached; 3. API → Web: Done)',
    );
  });

  it('names the nearest participant for a message to nobody, and draws the rest', async () => {
    const timeline = await compile([
      sequence(
        <>
          <Message from="web" to="apj" label="lost" />
          <Deactivate participant="db" />
          {calls(1)}
        </>,
      ),
    ]);
    expect(timeline.diagnostics).toMatchObject([
      { code: 'unknown-participant', fix: 'Did you mean "api"?', source: { line: expect.any(Number) } },
      { code: 'inactive-participant', severity: 'warning' },
    ]);
    expect((await pictureAt(timeline, 0)).texts.sort()).toEqual(['API', 'Database', 'Web', 'm1']);
  });

  it('draws with nothing in it, and is refused past its limit', async () => {
    const empty = <Fragment kind="ref" label="Sign in" />;
    const timeline = await compile([
      <SequenceDiagram id="d">{empty}</SequenceDiagram>,
      sequence(empty),
      sequence(calls(5001)),
    ]);
    expect(timeline.diagnostics).toMatchObject([{ code: 'limit-exceeded', sceneId: 's2' }]);
    for (const at of [0, 0.5]) expect((await pictureAt(timeline, at)).svg).not.toMatch(/NaN|Infinity/);
    expect((await pictureAt(timeline, 1)).texts).toContain('Sign in');
  });
});

describe('in time', () => {
  it('reveals a message at each stop, and moves nothing', async () => {
    const timeline = await compile([sequence(calls(3), { reveal: true })]);
    const pictures = await Promise.all(stopsOf(timeline).map((stop) => pictureAt(timeline, stop)));
    expect(pictures.map(({ messages }) => messages.join())).toEqual(['', 'm1', 'm1,m2', 'm1,m2,m3']);
    expect(pictures[1]!.line('m1')).toEqual(pictures[3]!.line('m1'));
    expect((await pictureAt(timeline, 0, { whole: true })).messages).toHaveLength(3);
  });

  it('goes on from the scene before, in order', async () => {
    const timeline = await compile(
      [{ upTo: 1 }, { upTo: 3 }, { reveal: true }].map((props) => sequence(calls(5), props)),
    );
    const counts = [];
    for (const at of [0, 0.5, 1, 2, 2.9]) counts.push((await pictureAt(timeline, at)).messages.length);
    expect(counts).toEqual([1, 2, 3, 3, 5]);
    expect(stopsOf(timeline, 2)).toHaveLength(3);
  });

  it.each([WIDE, { width: 390, height: 844 }])(
    'scrolls a long one under its participants at %j',
    async (viewport) => {
      const timeline = await compile([sequence(calls(60))], viewport);
      const pictures = await Promise.all(
        stopsOf(timeline).map((stop) => pictureAt(timeline, stop, { viewport })),
      );
      expect(new Set(pictures.flatMap(({ messages }) => messages)).size).toBe(60);
      for (const { lines, line, messages } of pictures) {
        expect(line('API')).toEqual(pictures[0]!.line('API'));
        expect(line(messages[0]!).y).toBeGreaterThan(line('API').y + 30);
        expect(line(messages.at(-1)!).y).toBeLessThan(viewport.height);
        expect(Math.min(...lines.map(({ size }) => size))).toBeGreaterThanOrEqual(12);
      }
      expect((await pictureAt(timeline, 0, { viewport, whole: true })).messages).toHaveLength(60);
    },
  );

  it('warns if it is told to fit and cannot be read', async () => {
    const { diagnostics } = await compile([sequence(calls(60), { overflow: 'fit' })]);
    expect(diagnostics).toMatchObject([{ code: 'text-too-small', fix: expect.stringContaining('overflow') }]);
  });
});

describe('under the id of a Diagram', () => {
  const diagram = (
    <Diagram id="d">
      <FlowLayout />
      <DiagramNode id="web" label="Web" />
      <DiagramNode id="api" label="API" />
      <DiagramNode id="cache" label="Cache" />
      <DiagramEdge from="web" to="api" />
    </Diagram>
  );

  it('its nodes travel to become the participants, and back, without a jump or a fade', async () => {
    const timeline = await compile([diagram, sequence(calls(2)), diagram]);
    const pictures = [];
    for (let step = 0; step <= 80; step++) pictures.push(await pictureAt(timeline, step / 40));
    const way = pictures.map(({ line }) => line('Web'));
    const steps = way.slice(1).map(({ x, y }, at) => Math.hypot(x - way[at]!.x, y - way[at]!.y));
    expect(Math.max(...steps)).toBeLessThan((way[0]!.x - way[40]!.x) / 6);
    for (const at of [0, 39, 40, 79]) expect(steps[at]).toBeLessThan(0.1);
    for (const { texts, svg } of pictures) {
      expect(texts.filter((text) => text === 'Web')).toHaveLength(1);
      expect(svg).toMatch(/<g data-id="d\/web" data-kind="\w+">/);
      expect(svg).not.toMatch(/<g data-id="d" [^>]*opacity/);
    }
    expect(pictures[20]!.texts).not.toContain('Cache');
    expect([20, 40, 60].map((at) => pictures[at]!.messages.length)).toEqual([0, 2, 0]);
  });

  it('brings a node out of the collapsed group that holds it', async () => {
    const folded = (
      <Diagram id="d">
        <FlowLayout />
        <DiagramNode id="web" />
        <DiagramGroup id="back" label="Back" collapsed>
          <DiagramNode id="db" />
        </DiagramGroup>
        <DiagramEdge from="web" to="db" />
      </Diagram>
    );
    const { line } = await pictureAt(await compile([folded, sequence(null)]), 0.2);
    expect(Math.hypot(line('Database').x - line('Back').x, line('Database').y - line('Back').y)).toBeLessThan(
      60,
    );
  });

  it('finishes revealing before it turns back', async () => {
    const revealing = (
      <>
        <ProgressManager hold={0} />
        {sequence(calls(2), { reveal: true })}
      </>
    );
    expect((await pictureAt(await compile([revealing, diagram]), 0.55)).messages).toEqual(['m1', 'm2']);
  });
});
