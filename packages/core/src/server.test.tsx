import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import {
  Children,
  Component,
  createContext,
  lazy,
  memo,
  Suspense,
  use,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
  type ReactNode,
} from 'react';
import { describe, expect, it, vi } from 'vitest';
import {
  BackgroundLayer,
  Box,
  Camera,
  corePlugin,
  defineElement,
  definePlugin,
  EngineOverlayHost,
  Group,
  KeyboardInput,
  number,
  Scene,
  SceneCanvas,
  SceneEngine,
  SceneReel,
  ScrollInput,
  ScrollStage,
  ScrollStory,
  TextBox,
} from './index.ts';
import { jsxDEV } from './jsx-dev-runtime.ts';
import { compilePage, compileScenes, type Timeline } from './server.ts';

const sceneIds = ({ scenes }: Timeline) => scenes.map(({ id }) => id);
const inScene = (content: ReactNode) => <Scene key="only">{content}</Scene>;

async function compileCleanly(...args: Parameters<typeof compileScenes>): Promise<Timeline> {
  const timeline = await compileScenes(...args);
  expect(timeline.diagnostics).toEqual([]);
  return timeline;
}

describe('compileScenes', () => {
  it('gives spans, and elements by id with colours as hex', async () => {
    const timeline = await compileCleanly(
      <>
        <Scene key="closed">
          <Camera position={[0, 1, 6]} />
          <Box id="lid" position={[0, 1, 0]} color="tomato" />
        </Scene>
        <Scene key="open">
          <Box id="lid" position={[0, 3, 0]} color="tomato" />
        </Scene>
      </>,
    );
    expect(timeline.scenes).toEqual([
      { id: 'closed', start: 0, end: 0.5 },
      { id: 'open', start: 0.5, end: 1 },
    ]);
    expect(timeline.sample(0.25).get('lid')).toMatchObject({
      presence: 1,
      position: [0, expect.closeTo(2), 0],
      color: '#ff6347',
    });
    expect(timeline.sample(1).get('camera')?.position).toEqual([0, 1, 6]);
  });

  it('takes a viewport, variables and plugins', async () => {
    const Dial = defineElement({ name: 'Dial', props: { value: number({ about: 'Its reading.' }) } });
    const story = inScene(
      <Dial id="dial" portrait={{ value: ({ variables }) => variables.level as number }} />,
    );
    const options = { viewport: { width: 1, height: 2 }, variables: { level: 7 } };
    const plugins = [definePlugin({ name: 'dial', elements: [Dial] })];
    expect((await compileCleanly(story, { ...options, plugins })).sample(0).get('dial')?.value).toBe(7);
    expect((await compileScenes(story, options)).diagnostics).toMatchObject([{ code: 'missing-plugin' }]);
  });

  it('keeps stories that compile at the same time apart', async () => {
    const timelines = await Promise.all(['a', 'b', 'c'].map((id) => compileCleanly(<Scene key={id} />)));
    expect(timelines.map(sceneIds)).toEqual([['a'], ['b'], ['c']]);
  });
});

describe('ordinary React', () => {
  it('runs hooks, context, memo and classes', async () => {
    const Theme = createContext('black');
    const Lid = memo(function Lid() {
      const [height] = useState(2);
      return <Box id="lid" color={use(Theme)} scale={useMemo(() => height * 2, [height])} />;
    });
    class Shelf extends Component {
      override render() {
        return (
          <Group id="shelf">
            <Lid />
          </Group>
        );
      }
    }
    const timeline = await compileCleanly(<Theme value="gold">{inScene(<Shelf />)}</Theme>);
    expect(timeline.sample(0).get('shelf/lid')).toMatchObject({ color: '#ffd700', scale: [4, 4, 4] });
  });

  it('reads keys from components, arrays, conditionals and Children.map, in order', async () => {
    const Intro = () => <Scene key="intro" />;
    const Mapped = ({ children }: { children: ReactNode }) => Children.map(children, (child) => child);
    const hidden = Math.sign(-1) > 0;
    const timeline = await compileCleanly(
      <>
        <Intro key="not the scene’s" />
        {['one', 2].map((key) => (
          <Scene key={key} />
        ))}
        {hidden && <Scene key="hidden" />}
        <Mapped>
          <Scene key="a:b=c" />
          {[<Scene key="$nested.key" />]}
          <Scene id="by-id" />
        </Mapped>
        <Scene key="with/slash" />
      </>,
    );
    expect(sceneIds(timeline)).toEqual(['intro', 'one', '2', 'a:b=c', '$nested.key', 'by-id', 'with/slash']);
  });

  it('waits for lazy components and promises, and leaves fallbacks out', async () => {
    const later = <Value,>(value: Value) => new Promise<Value>((resolve) => setTimeout(resolve, 0, value));
    const id = later('late');
    const Loaded = () => <Box id={use(id)} />;
    const Lid = lazy(() => later({ default: Loaded }));
    const Middle = lazy(() =>
      later({
        default: () => (
          <Scene key="middle">
            <Suspense fallback={<Box id="spinner" />}>
              <Lid />
            </Suspense>
          </Scene>
        ),
      }),
    );
    const timeline = await compileCleanly(
      <>
        <Scene key="first" />
        <Middle />
        <Scene key="last" />
      </>,
    );
    expect(sceneIds(timeline)).toEqual(['first', 'middle', 'last']);
    expect(timeline.sample(0.5).ids()).toEqual(['late']);
  });

  it('gives up on what never loads, and compiles the rest', async () => {
    const Never = lazy(() => new Promise<never>(() => undefined));
    const timeline = await compileScenes(inScene([<Never key="never" />, <Box key="lid" id="lid" />]), {
      timeout: 1,
    });
    expect(timeline.diagnostics).toMatchObject([{ code: 'still-loading' }]);
    expect(timeline.sample(0).ids()).toEqual(['lid']);
  });

  it('runs no effect and attaches no ref', async () => {
    const ran = vi.fn();
    function Busy() {
      useEffect(ran);
      useLayoutEffect(ran);
      return <p ref={ran}>Words</p>;
    }
    const timeline = await compileCleanly(
      inScene(
        <>
          <Busy />
          <TextBox id="text">
            <Busy />
          </TextBox>
        </>,
      ),
    );
    await compileCleanly(inScene(null));
    expect(timeline.sample(0).ids()).toEqual(['text']);
    expect(ran).not.toHaveBeenCalled();
  });
});

describe('mistakes', () => {
  function Broken(): never {
    throw new Error('boom');
  }

  it('leave out a component that throws, and keep its neighbours', async () => {
    const timeline = await compileScenes(inScene([<Broken key="broken" />, <Box key="lid" id="lid" />]));
    expect(timeline.diagnostics).toMatchObject([
      { code: 'component-threw', sceneId: 'only', message: expect.stringContaining('boom') },
    ]);
    expect(timeline.sample(0).ids()).toEqual(['lid']);
  });

  it('keep the other scenes beside a component that throws', async () => {
    const timeline = await compileScenes([
      <Scene key="first" />,
      <Broken key="broken" />,
      <Scene key="last" />,
    ]);
    expect(timeline.diagnostics).toMatchObject([{ code: 'component-threw' }]);
    expect(sceneIds(timeline)).toEqual(['first', 'last']);
  });

  it('report a lazy import that fails', async () => {
    const Missing = lazy(() => Promise.reject(new Error('404')));
    expect((await compileScenes(inScene(<Missing />))).diagnostics).toMatchObject([
      { code: 'component-threw', message: expect.stringContaining('404') },
    ]);
  });

  it('report two scenes with one key, no scenes, and nesting past the limit', async () => {
    const Intro = () => <Scene key="intro" />;
    const Nest = ({ depth }: { depth: number }): ReactNode =>
      depth > 0 && (
        <Group id="g">
          <Nest depth={depth - 1} />
        </Group>
      );
    const codesOf = async (story: ReactNode) =>
      (await compileScenes(story)).diagnostics.map(({ code }) => code);
    expect(
      await codesOf(
        <>
          <Intro />
          <Intro />
        </>,
      ),
    ).toEqual(['duplicate-scene-id']);
    expect(await codesOf(<p>Words</p>)).toEqual(['no-scenes']);
    expect(await codesOf(inScene(<Nest depth={64} />))).toEqual([]);
    expect(await codesOf(inScene(<Nest depth={10_000} />))).toEqual(['limit-exceeded']);
  });

  it('carry the position that our JSX runtime was given', async () => {
    const wrong = jsxDEV(Box, { opacity: 2 }, undefined, false, {
      fileName: 'story.tsx',
      lineNumber: 41,
      columnNumber: 7,
    });
    const [diagnostic] = (await compileScenes(inScene(wrong))).diagnostics;
    expect(diagnostic?.source).toEqual({ file: 'story.tsx', line: 41, column: 7 });
  });

  it('carry the file under React’s own runtime', async () => {
    const [diagnostic] = (await compileScenes(inScene(<Box opacity={2} />))).diagnostics;
    expect(diagnostic?.source?.file).toBe(fileURLToPath(import.meta.url));
  });
});

describe('whole pages', () => {
  it('compile with their engine’s own plugins and variables', async () => {
    const timeline = await compileCleanly(
      <main>
        <h1>Launch</h1>
        <SceneEngine plugins={[corePlugin()]} variables={{ size: 3 }}>
          {inScene(<Box id="lid" size={({ variables }) => variables.size as number} />)}
          <ScrollStage>
            <BackgroundLayer />
            <SceneCanvas />
            <EngineOverlayHost />
            <ScrollInput />
            <KeyboardInput />
          </ScrollStage>
        </SceneEngine>
      </main>,
    );
    expect(timeline.sample(0).get('lid')?.size).toEqual([3, 3, 3]);
  });

  it('give one timeline for each engine, and compileScenes the first', async () => {
    const page = (
      <>
        <ScrollStory>
          <Scene key="story" />
        </ScrollStory>
        <SceneReel controls>
          <Scene key="reel" />
        </SceneReel>
      </>
    );
    expect((await compilePage(page)).map(sceneIds)).toEqual([['story'], ['reel']]);
    expect(sceneIds(await compileCleanly(page))).toEqual(['story']);
  });
});

it('imports and compiles in plain Node without reading window or document, and without loading three', async () => {
  const script = fileURLToPath(new URL('./server.fixture.js', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [script]);
  const { touched, packages, ids } = JSON.parse(stdout) as Record<string, string[]>;
  expect(ids).toEqual(['environment', 'floor', 'effects', 'lid']);
  expect(touched).toEqual([]);
  expect(packages).toContain('react');
  expect(packages).not.toContain('three');
});
