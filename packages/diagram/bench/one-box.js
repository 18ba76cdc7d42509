import { Box, Scene } from '@scenewright/core';
import { createElement } from 'react';
import { mount } from './mount.js';

export async function start() {
  await mount(createElement(Scene, { key: 'only' }, createElement(Box, { id: 'box' })));
}
