import {
  Box,
  defineElement,
  definePlugin,
  regionProps,
  ScrollStory,
  TextBox,
  useElementFrame,
  type OverlayProps,
} from '@scenewright/core';
import { probe, Strict } from '@scenewright/testing/page';
import { lazy, useCallback, useEffect, useRef, type ReactNode } from 'react';
import {
  BlankLayout,
  Body,
  BulletList,
  Code,
  FullBleedLayout,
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
  type SlidePlayerProps,
} from './index.ts';

const Agenda = () => <BulletList animateEntrance items={['Alpha', 'Beta']} />;

/** Its slides have 0, 3, 0, 2 and 1 steps. */
export const talk = [
  <Slide key="start" notes="Welcome <b>all</b>">
    <TitleLayout title="Start" subtitle="A subtitle" />
  </Slide>,
  <Slide key="points" notes={<p>Three points</p>}>
    <TitleBodyLayout title="Points">
      <Agenda />
      <Step>
        <Body>
          Gamma <a href="#the%20end">link</a>
        </Body>
      </Step>
    </TitleBodyLayout>
  </Slide>,
  <Slide key="form">
    <TwoColumnLayout
      title="Form"
      left={<input aria-label="Name" />}
      right={<Quote attribution="Someone">Words</Quote>}
    />
  </Slide>,
  <Slide key="code" title="Code">
    <SlideContent>
      <Code language="js" lineNumbers highlight="1|2|3-4">
        {'const one = 1; // first\nlet two = "</script>";\nf(true);\nreturn Math.PI;'}
      </Code>
    </SlideContent>
  </Slide>,
  <Slide key="the end">
    <BlankLayout>
      <Heading>End</Heading>
      <NumberedList animateEntrance items={['Omega']} />
    </BlankLayout>
  </Slide>,
];

export function Talk({ light, ...props }: SlidePlayerProps & { light?: boolean }): ReactNode {
  return (
    <Strict>
      <SlidePlayer {...probe} transitionDuration={60} theme={light ? lightDeckTheme : undefined} {...props}>
        {talk}
      </SlidePlayer>
    </Strict>
  );
}

export const Alone = () => (
  <ScrollStory {...probe} inferPlugins>
    {talk}
  </ScrollStory>
);

export const Centred = () => (
  <SlidePlayer {...probe}>
    <Slide key="points">
      <SlideContent>
        <Agenda />
        <Step>
          <Body>Gamma</Body>
        </Step>
      </SlideContent>
    </Slide>
  </SlidePlayer>
);

export const Two = () => (
  <>
    <div style={{ height: 150 }}>
      <Talk hash={false} />
    </div>
    <Talk hash={false} ref={undefined} style={{ height: 150 }} />
  </>
);

const Late = lazy(async () => {
  await fetch('/gate');
  return {
    default: () => (
      <Slide key="late">
        <TitleLayout title="Late" />
      </Slide>
    ),
  };
});

export const Lazy = () => (
  <SlidePlayer {...probe}>
    {talk}
    <Late />
  </SlidePlayer>
);

const live = new Set<number>();
Object.assign(globalThis, { live });

function Widget({ number, word }: { number: number; word: string }): ReactNode {
  useEffect(() => {
    live.add(number);
    return () => void live.delete(number);
  }, [number]);
  return <BulletList animateEntrance items={[`${word} ${number}`, <button>Press</button>]} />;
}

export const Long = ({ word = 'Point' }) => (
  <SlidePlayer {...probe} transition="none">
    {Array.from({ length: 200 }, (_, number) => (
      <Slide key={`s${number}`}>
        <TitleBodyLayout title={`Title ${number}`}>
          <Widget number={number} word={word} />
        </TitleBodyLayout>
      </Slide>
    ))}
  </SlidePlayer>
);

function FigureBox({ id }: OverlayProps): ReactNode {
  const node = useRef<HTMLDivElement>(null);
  const place = useCallback((values?: Record<string, unknown>) => {
    const [left, top, width, height] = ['x', 'y', 'w', 'h'].map((name) => `${Number(values?.[name]) * 100}%`);
    Object.assign(node.current!.style, { left, top, width, height, display: values ? '' : 'none' });
  }, []);
  useElementFrame(id, place);
  return <div ref={node} data-figure={id} style={{ position: 'absolute' }} />;
}

const Figure = defineElement({ name: 'Figure', props: regionProps, overlay: FigureBox });
const plugins = [definePlugin({ name: 'figure', elements: [Figure] })];
const Wrapped = () => <Figure id="wrapped" />;
const Stray = () => <p>Stray</p>;
const lines = (count: number) => Array.from({ length: count }, (_, line) => `Line ${line}`);

export const Layouts = () => (
  <SlidePlayer {...probe} plugins={plugins} transition="none" assetBase="/base/">
    <Slide key="short">
      <TitleBodyLayout title="Short">
        <BulletList items={lines(2)} />
      </TitleBodyLayout>
    </Slide>
    <Slide key="long">
      <TitleBodyLayout title="Long">
        <BulletList animateEntrance items={lines(11)} />
      </TitleBodyLayout>
    </Slide>
    <Slide key="bare" title="Bare">
      <NumberedList items={lines(13)} />
    </Slide>
    <Slide key="shared">
      <TitleBodyLayout title="Shared">
        <Body>Above</Body>
        <Wrapped />
      </TitleBodyLayout>
    </Slide>
    <Slide key="stepped">
      <SlideContent>
        <Step>
          <Figure id="stepped" />
        </Step>
      </SlideContent>
    </Slide>
    <Slide key="film">
      <SlideContent>
        <audio src="/silence.wav" autoPlay loop />
      </SlideContent>
    </Slide>
    <Slide key="photo">
      <FullBleedLayout overlayPosition="top-right">
        <Image src="/red.svg" alt="Red" />
        <Body>Over</Body>
      </FullBleedLayout>
    </Slide>
  </SlidePlayer>
);

const footer = (
  <TextBox id="footer" y={0.9}>
    <Body>Footer</Body>
  </TextBox>
);

export const Boxed = () => (
  <SlidePlayer {...probe}>
    <Slide key="a">
      {footer}
      <TextBox>
        <Agenda />
      </TextBox>
    </Slide>
    <Slide key="b">{footer}</Slide>
  </SlidePlayer>
);

export const Mistaken = () => (
  <SlidePlayer {...probe} transition="none">
    <Slide key="two">
      <TitleLayout title="First" />
      <TitleBodyLayout title="Second">
        <Agenda />
      </TitleBodyLayout>
    </Slide>
    <Stray />
    <Slide key="crowded">
      <TwoColumnLayout left={<BulletList items={lines(30)} />} right={<Image src="/missing.png" />} />
    </Slide>
    <Slide key="tongue">
      <Code language="pyhton">print(1)</Code>
    </Slide>
  </SlidePlayer>
);

const markup = (name: string) => `${name} </script><img class="injected" src="x" onerror="throw 1"> &amp;`;

function Bomb(): ReactNode {
  throw new Error('boom');
}

export const Marked = () => (
  <SlidePlayer {...probe} transition="none">
    <Slide key={markup('key')} notes={markup('notes')}>
      <TitleLayout title={markup('title')} subtitle={markup('subtitle')} />
    </Slide>
    <Slide key="list" title={markup('name')} notes={<Bomb />}>
      <BulletList items={[markup('item')]} />
      <Code language="html">{markup('code')}</Code>
    </Slide>
  </SlidePlayer>
);

export const Solid = () => (
  <SlidePlayer {...probe}>
    <Slide key="words">
      <TitleLayout title="Words" />
    </Slide>
    <Slide key="red">
      <Box id="box" color="black" emissive="red" />
    </Slide>
    <Slide key="green">
      <Box id="box" color="black" emissive="lime" />
    </Slide>
  </SlidePlayer>
);

const Journey = defineElement({ name: 'Journey', implicit: true, props: {}, stops: () => [0.2, 0.4, 0.5] });

/** One step of its text, and then two of its element. */
export const Played = () => (
  <SlidePlayer {...probe} transitionDuration={100}>
    <Slide key="journey">
      <BulletList animateEntrance items={['Alpha']} />
      <Journey />
    </Slide>
    <Slide key="after">
      <TitleLayout title="After" />
    </Slide>
  </SlidePlayer>
);
