import { Picture } from '@scenewright/testing';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { folderWith, scenewrightWith } from '../command-line.fixture.ts';
import { framesOf, installedBrowsers, isBlue, isGreen, isRed, lacks, tool } from './tools.fixture.ts';

/** Two seconds long. Each of its four bars has crossed as much of the picture as it has run of those two. */
const STORY = `import { Background, Box, Camera, Scene, SceneReel, TextBox, TimeInput, useStoryFrame } from '@scenewright/core';
  import { useCallback, useEffect, useState } from 'react';
  const clip = await (await fetch('/clip.txt')).text();
  const bar = (top, style) => <div style={{ position: 'absolute', left: 0, top, height: 8, width: 0, ...style }} />;
  function Bars() {
    const [ticks, setTicks] = useState(0);
    const [clock, setClock] = useState(0);
    useEffect(() => void setInterval(() => setTicks((count) => count + 1), 250), []);
    useStoryFrame(useCallback((frame) => setClock(frame.clock), []));
    return <>
      <style>{'@keyframes grow { to { width: 100% } }'}</style>
      {bar(0, { background: '#00ff00', animation: 'grow 2s linear' })}
      {bar(16, { background: '#0000ff', width: ticks * 12.5 + '%' })}
      <video src={clip} autoPlay muted style={{ position: 'absolute', left: 0, top: 88 }} />
      {bar(72, { background: '#ffffff', width: clock * 50 + '%' })}
    </>;
  }
  const bars = <TextBox id="bars"><Bars /></TextBox>;
  export default <SceneReel>
    <TimeInput duration={2} />
    <Scene key="left">
      <Background color="#203040" /><Camera mode="world" position={[0, 0, 6]} target={[0, 0, 0]} />
      <Box id="box" color="red" position={[-2, 0, 0]} />{bars}
    </Scene>
    <Scene key="right"><Box id="box" color="red" position={[2, 0, 0]} />{bars}</Scene>
  </SceneReel>;`;

const isWhite = (color: number[]) => Math.min(...color) > 200;

const isYellow = ([red, green, blue]: number[]) => Math.min(red!, green!) > 200 && blue! < 90;

/** In eighths of the picture's width, since each bar is eight pixels high. */
const barsOf = (frame: Picture) =>
  [isGreen, isBlue, isWhite, isYellow].map((matches) => Math.round(frame.find(matches).share * frame.height));

function probe(video: string): unknown {
  const entries = 'stream=codec_name,width,height,r_frame_rate,pix_fmt,color_space:format=duration';
  const { streams, format } = JSON.parse(
    String(tool('ffprobe', '-show_entries', entries, '-of', 'json', video)),
  ) as {
    streams: object[];
    format: { duration: string };
  };
  return { ...streams[0], seconds: Number(format.duration) };
}

describe.skipIf(lacks('ffmpeg')).each(installedBrowsers())('video from %s', (browser) => {
  let folder: string;
  let whole: Picture[];

  async function exported(format: string, out: string, ...options: string[]): Promise<string> {
    const { code, stderr } = await scenewrightWith(
      { CHROME_PATH: browser },
      folder,
      'export',
      'story.tsx',
      '--format',
      format,
      '--out',
      out,
      '--size=160x96',
      ...options,
    );
    expect(code, stderr).toBe(0);
    return join(folder, out);
  }

  beforeAll(async () => {
    folder = folderWith({ 'story.tsx': STORY, 'public/clip.txt': '/clip.webm' });
    const bar = "color=s=160x8:r=4:d=2,format=gbrp,geq=r='255*lt(X,N*20)':g='255*lt(X,N*20)':b=0";
    tool(
      'ffmpeg',
      '-f',
      'lavfi',
      '-i',
      bar,
      '-pix_fmt',
      'yuv420p',
      '-crf',
      '4',
      join(folder, 'public/clip.webm'),
    );
    whole = framesOf(await exported('mp4', 'whole.mp4', '--fps=4'));
  });

  it('is as long as the story says, and moves its clock, CSS animations, timers and videos by exactly a frame', () => {
    expect(probe(join(folder, 'whole.mp4'))).toEqual({
      ...{ codec_name: 'h264', width: 160, height: 96, r_frame_rate: '4/1' },
      ...{ pix_fmt: 'yuv420p', color_space: 'bt709', seconds: 2 },
    });
    expect(whole.map(barsOf)).toEqual([0, 1, 2, 3, 4, 5, 6, 7].map((frame) => [frame, frame, frame, frame]));
    expect(whole[2]!.find(isRed).x).toBeCloseTo(0.5, 1);
  });

  it("shows at a scene's start what the scene's PNG shows", async () => {
    const png = new Picture(readFileSync(join(await exported('png', 'stills'), 'right.png')));
    const [still, frame] = [png.find(isRed), whole[4]!.find(isRed)];
    expect(still.x).toBeGreaterThan(0.6);
    for (const side of ['left', 'right', 'top', 'bottom'] as const)
      expect(Math.abs(frame[side] - still[side])).toBeLessThan(0.02);
    for (const [x, y] of [
      [still.x, still.y],
      [0.1, 0.5],
    ] as const) {
      const apart = png.at(x, y).map((value, channel) => Math.abs(value - whole[4]!.at(x, y)[channel]!));
      expect(Math.max(...apart)).toBeLessThanOrEqual(5);
    }
  });

  it('makes pieces that join, with no encoding, into the frames of the whole', async () => {
    await exported('webm', 'a.webm', '--fps=4', '--frames=0:3');
    await exported('webm', 'b.webm', '--fps=4', '--duration=2', '--frames=3:100');
    writeFileSync(join(folder, 'pieces.txt'), 'file a.webm\nfile b.webm\n');
    const joined = join(folder, 'joined.webm');
    tool('ffmpeg', '-f', 'concat', '-i', join(folder, 'pieces.txt'), '-c', 'copy', joined);
    expect(probe(joined)).toMatchObject({ codec_name: 'vp9', seconds: 2 });
    const frames = framesOf(joined);
    expect(frames.map(barsOf)).toEqual(whole.map(barsOf));
    expect(Math.max(...frames.map((frame, index) => frame.differenceFrom(whole[index]!, 40)))).toBeLessThan(
      0.002,
    );
  });
});
