import { Box, Camera, Scene, TextBox } from '@scenewright/core';
import { createRef, useImperativeHandle, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { VIEW } from '../harness/in-page.js';
import { Reel } from '../harness/reel.jsx';

const BOXES = 100;
const COLORS = ['#ff0000', '#0000ff'];

const engine = createRef();
const setColor = createRef();
const root = createRoot(document.querySelector('#root'));
let options;
let edits = 0;

function useColor(isOwner) {
  const [color, set] = useState(COLORS[0]);
  useImperativeHandle(isOwner ? setColor : undefined, () => set, []);
  return color;
}

/** Its first box stands in the middle of the view, in front of the others. */
function Chapter({ index, color, ownsColor }) {
  const own = useColor(ownsColor);
  return (
    <Scene key={`scene-${index}`}>
      <Camera position={[0, 0, 12]} />
      <Box id="edited" position={[0, 0, 3]} color={ownsColor ? own : color} />
      {Array.from({ length: BOXES - 1 }, (_, id) => (
        <Box
          key={id}
          id={id}
          position={[(id % 11) - 5, Math.floor(id / 11) - 4, Math.sin(index + id)]}
          size={0.5}
        />
      ))}
      <TextBox x={0.02} y={0.05} w={0.2} h={0.3}>
        <h2>Chapter {index}</h2>
      </TextBox>
    </Scene>
  );
}

/** Nothing is memoised. With the state at the top, React renders every scene again. */
function Story({ scenes, stateAtTop }) {
  const color = useColor(stateAtTop);
  const middle = Math.floor(scenes / 2);
  return (
    <Reel ref={engine} progress={middle / scenes}>
      {Array.from({ length: scenes }, (_, index) => (
        <Chapter
          key={index}
          index={index}
          color={index === middle ? color : COLORS[0]}
          ownsColor={index === middle && !stateAtTop}
        />
      ))}
    </Reel>
  );
}

export function start({ count, stateAtTop }) {
  options = { scenes: Math.ceil(count / BOXES), stateAtTop };
  return mountStory();
}

export async function mountStory() {
  edits = 0;
  flushSync(() => root.render(<Story {...options} />));
  await engine.current.ready;
}

export const unmountStory = () => flushSync(() => root.render(null));

/** Changes one box's colour, and waits for the frame that shows it. */
export async function edit() {
  flushSync(() => setColor.current(COLORS[++edits % 2]));
  await engine.current.drawn();
}

/** Throws unless the frame that `edit` waits for has the new colour. */
export async function assertEditIsDrawn() {
  await edit();
  const copy = new OffscreenCanvas(VIEW.width, VIEW.height).getContext('2d');
  copy.drawImage(document.querySelector('canvas'), 0, 0);
  const [red, , blue] = copy.getImageData(VIEW.width / 2, VIEW.height / 2, 1, 1).data;
  if ((edits % 2 === 0 ? red - blue : blue - red) < 100) throw new Error('The edit was not drawn.');
}
