import { Box, Scene, ScrollStory, TextBox } from '../index.ts';

const Intro = () => (
  <Scene key="intro" title="Intro">
    <Box id="box" />
    <TextBox>
      <h1>From the server</h1>
    </TextBox>
  </Scene>
);

export const Story = (props) => (
  <ScrollStory {...props}>
    <Intro />
    <Scene key="draft" enabled={false}>
      <p>Unpublished</p>
    </Scene>
    <Scene key="../outro">
      <TextBox enabled={false}>Unpublished</TextBox>
      <p>Plain DOM</p>
    </Scene>
  </ScrollStory>
);
