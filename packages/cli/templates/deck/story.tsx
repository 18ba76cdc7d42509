import { BulletList, Code, Slide, SlidePlayer, TitleBodyLayout, TitleLayout } from '@scenewright/slides';

export default function Deck() {
  return (
    <SlidePlayer>
      <Slide key="hello" title="A first deck" notes="Press S for this window, and ? for every key.">
        <TitleLayout title="A first deck" subtitle="Press → to go on" />
      </Slide>

      <Slide key="steps">
        <TitleBodyLayout title="One point at a time">
          <BulletList
            animateEntrance
            items={['Each item is a step', 'Steps reverse', 'O shows every slide']}
          />
        </TitleBodyLayout>
      </Slide>

      <Slide key="code">
        <TitleBodyLayout title="Code is highlighted">
          <Code language="ts">{'const greet = (name: string) => `Hello, ${name}`;'}</Code>
        </TitleBodyLayout>
      </Slide>
    </SlidePlayer>
  );
}
