import { Box, Scene } from '@scenewright/core';
import { mount } from '../harness/mount.js';
import { Reel } from '../harness/reel.jsx';

export const start = () =>
  mount(
    <Reel>
      <Scene key="only">
        <Box id="box" />
      </Scene>
    </Reel>,
  );
