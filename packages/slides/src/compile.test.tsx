import {
  Background,
  Box,
  Camera,
  defineElement,
  definePlugin,
  number,
  ProgressManager,
  regionProps,
  Scene,
  TextBox,
} from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import { themeProp } from '@scenewright/marks';
import { createContext, lazy, memo, type ReactNode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import {
  BlankLayout,
  Body,
  BulletList,
  Code,
  createDeckTheme,
  darkDeckTheme,
  FullBleedLayout,
  Heading,
  Image,
  lightDeckTheme,
  Slide,
  SlideContent,
  SlidePlayer,
  Step,
  TitleBodyLayout,
  TitleLayout,
  TwoColumnLayout,
  type SlidePlayerProps,
} from './index.ts';

const Figure = defineElement({
  name: 'Figure',
  props: { ...regionProps, theme: themeProp, textScale: number({ default: 1, about: 'Of its text.' }) },
});
const plugins = [definePlugin({ name: 'figure', elements: [Figure] })];
const PHONE = { width: 390, height: 844 };

const compile = (slides: ReactNode, props: SlidePlayerProps = {}, viewport?: typeof PHONE) =>
  compileScenes(
    <SlidePlayer plugins={plugins} {...props}>
      {slides}
    </SlidePlayer>,
    { viewport },
  );

const ids = ({ scenes }: { scenes: readonly { id: string }[] }) => scenes.map(({ id }) => id);
const region = (x: number, y: number, w: number, h: number) =>
  Object.fromEntries(Object.entries({ x, y, w, h }).map(([name, value]) => [name, expect.closeTo(value, 6)]));

describe('slides', () => {
  it('compile to one scene each, from components, arrays, fragments and providers', async () => {
    const Language = createContext('en');
    const Intro = memo(() => (
      <Slide key="intro">
        <TitleLayout title="Hello" />
      </Slide>
    ));
    const Late = lazy(async () => ({ default: () => <Slide key="late" title="Late" /> }));
    const timeline = await compile(
      <Language value="fr">
        <Intro />
        {['a', 'b'].map((key) => (
          <Slide key={key} />
        ))}
        <>
          <Slide id="named" />
          <Slide key="off" enabled={false} />
        </>
        <Late />
      </Language>,
    );
    expect(timeline.diagnostics).toEqual([]);
    expect(timeline.segments.map(({ id, title }) => [id, title])).toEqual([
      ['intro', 'Hello'],
      ['a', undefined],
      ['b', undefined],
      ['named', undefined],
      ['late', 'Late'],
    ]);
  });

  it('compile with no player and no plugin', async () => {
    const timeline = await compileScenes([
      <Slide key="a">
        <TitleLayout title="A" />
      </Slide>,
      <Slide key="b" />,
    ]);
    expect([ids(timeline), timeline.diagnostics]).toEqual([['a', 'b'], []]);
  });

  it('share progress by their own scrollUnits', async () => {
    const { scenes } = await compile([
      <Slide key="a" scrollUnits={2000} />,
      <Slide key="b" />,
      <Slide key="c" />,
    ]);
    expect(scenes.map(({ end }) => end)).toEqual([0.5, 0.75, 1]);
  });

  it('stand still for their steps, then dissolve, crossfade or cut', async () => {
    const presenceAt = async (t: number, player?: 'crossfade', own?: 'none') => {
      const slides = [
        <Slide key="a" transition={own}>
          <Box id="box" />
        </Slide>,
        <Slide key="b" />,
      ];
      return (await compile(slides, { transition: player })).sample(t / 2).get('box')?.presence ?? 0;
    };
    expect(await presenceAt(0.59)).toBe(1);
    expect(await presenceAt(0.8)).toBe(0);
    expect(await presenceAt(0.8, 'crossfade')).toBeCloseTo(0.5);
    expect(await presenceAt(0.99, 'crossfade', 'none')).toBe(1);
  });

  it('apply a pacing function of their own to the move alone', async () => {
    const timeline = await compile([
      <Slide key="a" transition="crossfade">
        <ProgressManager fn={(t) => t * t} />
        <Box id="box" />
      </Slide>,
      <Slide key="b" />,
    ]);
    expect([0.25, 0.4].map((at) => timeline.sample(at).get('box')?.presence)).toEqual([
      1,
      expect.closeTo(0.75),
    ]);
  });

  it('take settings of their own in place of the deck’s', async () => {
    const Own = () => (
      <>
        <Background color="#102030" />
        <ProgressManager transitionDuration={50} />
        <Camera fov={20} />
      </>
    );
    const timeline = await compile(
      [
        <Slide key="a" scrollUnits={3000}>
          <Own />
        </Slide>,
        <Slide key="b" />,
      ],
      { theme: lightDeckTheme, transitionDuration: 200 },
    );
    expect(timeline.diagnostics).toEqual([]);
    expect([0, 1].map((at) => timeline.sample(at).get('background')?.color)).toEqual([
      '#102030',
      lightDeckTheme.background,
    ]);
    expect(timeline.segments.map(({ pacing }) => [pacing.scrollUnits, pacing.transitionDuration])).toEqual([
      [3000, 50],
      [1000, 200],
    ]);
    expect(timeline.sample(1).get('camera')?.fov).toBe(20);
  });
});

describe('a figure in a slot', () => {
  const Wrapped = () => <Figure id="f" />;
  const figureIn = async (layout: ReactNode, viewport?: typeof PHONE) =>
    (await compile(<Slide key="a">{layout}</Slide>, {}, viewport)).sample(0).get('f');

  it.each([
    [
      'TitleBodyLayout',
      <TitleBodyLayout title="T">
        <Wrapped />
      </TitleBodyLayout>,
      region(0.06, 0.23, 0.88, 0.68),
    ],
    [
      'an untitled TitleBodyLayout',
      <TitleBodyLayout>
        <Wrapped />
      </TitleBodyLayout>,
      region(0.06, 0.09, 0.88, 0.82),
    ],
    ['the right column', <TwoColumnLayout title="T" right={<Wrapped />} />, region(0.52, 0.23, 0.42, 0.68)],
    [
      'a narrow left column',
      <TwoColumnLayout title="T" split={0.25} left={<Wrapped />} />,
      region(0.06, 0.23, 0.21, 0.68),
    ],
    [
      'SlideContent',
      <SlideContent>
        <Step>
          <Wrapped />
        </Step>
      </SlideContent>,
      region(0.06, 0.09, 0.88, 0.82),
    ],
    [
      'FullBleedLayout',
      <FullBleedLayout>
        <Wrapped />
      </FullBleedLayout>,
      region(0, 0, 1, 1),
    ],
    [
      'BlankLayout',
      <BlankLayout>
        <Wrapped />
      </BlankLayout>,
      region(0, 0, 1, 1),
    ],
  ])('fills %s', async (_, layout, expected) => {
    expect(await figureIn(layout)).toMatchObject(expected);
  });

  it('goes under the left column on a phone', async () => {
    expect(await figureIn(<TwoColumnLayout title="T" right={<Wrapped />} />, PHONE)).toMatchObject(
      region(0.065, 0.5575, 0.87, 0.3725),
    );
  });

  it('has larger text, except on a phone', async () => {
    const scaleAt = async (viewport?: typeof PHONE) => (await figureIn(<Wrapped />, viewport))?.textScale;
    expect([await scaleAt(), await scaleAt(PHONE)]).toEqual([1.4, 1]);
  });

  it('keeps a region of its own', async () => {
    expect(await figureIn(<TwoColumnLayout right={<Figure id="f" x={0.1} w={0.2} />} />)).toMatchObject(
      region(0.1, 0, 0.2, 1),
    );
  });

  it('morphs into its slot on the next slide', async () => {
    const timeline = await compile([
      <Slide key="a">
        <TwoColumnLayout title="T" right={<Wrapped />} />
      </Slide>,
      <Slide key="b">
        <TitleBodyLayout title="T">
          <Wrapped />
        </TitleBodyLayout>
      </Slide>,
    ]);
    expect(timeline.sample(0.4).get('f')).toMatchObject({ presence: 1, ...region(0.29, 0.23, 0.65, 0.68) });
  });

  it('takes the deck’s theme unless it has one', async () => {
    const slide = (
      <Slide key="a">
        <Wrapped />
        <Figure id="own" theme="neonCyber" />
      </Slide>
    );
    const frame = (
      await compile(slide, { theme: createDeckTheme({ background: 'white', accent: 'teal' }) })
    ).sample(0);
    expect(frame.get('f')?.theme).toMatchObject({ accent: 'teal', text: lightDeckTheme.text });
    expect(frame.get('own')?.theme).not.toMatchObject({ accent: 'teal' });
  });
});

describe('createDeckTheme', () => {
  it('fills in from the theme that suits the background', () => {
    expect(createDeckTheme({ accent: 'red', font: undefined })).toEqual({ ...darkDeckTheme, accent: 'red' });
    expect(createDeckTheme({ background: 'ivory' })).toEqual({ ...lightDeckTheme, background: 'ivory' });
  });
});

describe('bad input', () => {
  const Second = () => <TitleBodyLayout title="Two" />;
  const wrong = <Value,>(value: unknown) => value as Value;
  const on = (content: ReactNode) => <Slide key="x">{content}</Slide>;

  it.each<[string, ReactNode, string, RegExp, RegExp]>([
    ['a slide with no key', <Slide />, 'missing-scene-id', /"scene-2": it has no key/, /<Slide key=/],
    ['a duplicate key', [<Slide key="first" />], 'duplicate-scene-id', /"first"/, /own key/],
    [
      'two layouts',
      on(
        <>
          <TitleLayout />
          <Second />
        </>,
      ),
      'two-layouts',
      /"x".*TitleBodyLayout after TitleLayout/,
      /own/,
    ],
    [
      'a layout in a layout',
      on(
        <BlankLayout>
          <Second />
        </BlankLayout>,
      ),
      'two-layouts',
      /"x"/,
      /own/,
    ],
    ['DOM under the player', <div />, 'not-a-slide', /<div> after the slide "first"/, /<Slide/],
    ['text under the player', 'oops', 'not-a-slide', /"oops" after the slide "first"/, /<Slide/],
    ['a Scene under the player', <Scene key="x" />, 'not-a-slide', /Scene "x"/, /Write Slide/],
    ['an element under the player', <TextBox id="t" />, 'wrong-parent', /TextBox "t"/, /Move it/],
    [
      'a layout under the player',
      <TitleLayout />,
      'wrong-parent',
      /TitleLayout cannot stand outside a Slide/,
      /<Slide/,
    ],
    [
      'a misspelt prop of a slide',
      <Slide key="x" {...{ note: 'n' }} />,
      'unknown-prop',
      /"x": Slide: note/,
      /"notes"/,
    ],
    [
      'a misspelt prop of a layout',
      on(<TitleLayout {...{ subTitle: 's' }} />),
      'unknown-prop',
      /"x".*subTitle/,
      /"subtitle"/,
    ],
    [
      'a wrong transition',
      <Slide key="x" transition={wrong('disolve')} />,
      'invalid-prop',
      /"x"/,
      /"dissolve"/,
    ],
    [
      'a wrong position',
      on(<FullBleedLayout overlayPosition={wrong('centre')} />),
      'invalid-prop',
      /"x"/,
      /"center"/,
    ],
    [
      'items that are no array',
      on(<BulletList items={wrong('a, b')} />),
      'invalid-prop',
      /"x": BulletList: items/,
      /array/,
    ],
    [
      'items that are objects',
      on(<BulletList items={wrong([{ text: 'a' }])} />),
      'invalid-prop',
      /"x"/,
      /text or JSX/,
    ],
    [
      'a heading of level 9',
      on(<Heading level={wrong(9)} />),
      'invalid-prop',
      /"x": Heading: level/,
      /1 to 6/,
    ],
    ['an image with no src', on(<Image src={wrong(undefined)} />), 'missing-prop', /"x": Image: src/, /src/],
    [
      'lines that are no range',
      on(<Code highlight="3-1">a</Code>),
      'invalid-prop',
      /"x": Code: highlight/,
      /2-4/,
    ],
    [
      'a line past the end',
      on(<Code highlight="1|5">a</Code>),
      'invalid-prop',
      /line 5, and the code has 1/,
      /from 1/,
    ],
  ])('%s is reported, and the deck still runs', async (_, bad, code, message, fix) => {
    const timeline = await compileScenes(
      <SlidePlayer>
        <Slide key="first">
          <Body>Fine</Body>
        </Slide>
        {bad}
        <Slide key="last" />
      </SlidePlayer>,
    );
    expect(timeline.diagnostics).toMatchObject([
      { code, message: expect.stringMatching(message), fix: expect.stringMatching(fix) },
    ]);
    expect([ids(timeline)[0], ids(timeline).at(-1)]).toEqual(['first', 'last']);
  });

  it('two layouts are reported at the author’s slide', async () => {
    const { diagnostics } = await compile(on([<TitleLayout key="1" />, <TitleLayout key="2" />]));
    expect(diagnostics[0]?.source?.file).toBe(import.meta.filename);
  });

  it('a component that throws costs only its own slide its content', async () => {
    const Broken = (): ReactNode => {
      throw new Error('no data');
    };
    const quiet = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const timeline = await compile([
      on(
        <SlideContent>
          <Broken />
        </SlideContent>,
      ),
      <Slide key="b">
        <Box id="box" />
      </Slide>,
    ]);
    quiet.mockRestore();
    expect(timeline.diagnostics).toMatchObject([{ code: 'component-threw', sceneId: 'x' }]);
    expect(timeline.sample(1).get('box')).toBeDefined();
  });

  it('a wrong prop of the player, or value in its theme, takes its default', async () => {
    const theme = createDeckTheme(wrong({ background: 'blak', accentColor: 'red' }));
    const timeline = await compile(<Slide key="a" />, { mode: wrong('scrol'), theme });
    expect(timeline.diagnostics.map(({ message, fix }) => `${message} ${fix}`)).toEqual([
      expect.stringMatching(/mode.*Did you mean "scroll"/),
      expect.stringMatching(/theme\.background cannot be "blak"/),
      expect.stringMatching(/theme\.accentColor has no effect/),
    ]);
    expect(timeline.sample(0).get('background')?.color).toBe(darkDeckTheme.background);
  });
});
