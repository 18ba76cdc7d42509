import { hydrateRoot } from 'react-dom/client';
import {
  BulletList,
  Code,
  Quote,
  Slide,
  SlideContent,
  SlidePlayer,
  TitleBodyLayout,
  TitleLayout,
} from './index.ts';

export const TextDeck = () => (
  <SlidePlayer ref={(engine) => void Object.assign(window, { engine })}>
    <Slide key="a" notes="Secret">
      <TitleLayout title="</script>" />
    </Slide>
    <Slide key="b">
      <TitleBodyLayout title="List">
        <BulletList animateEntrance items={['One', '<b>']} />
      </TitleBodyLayout>
    </Slide>
    <Slide key="c">
      <SlideContent>
        <Quote>Words</Quote>
      </SlideContent>
    </Slide>
    <Slide key="d">
      <Code language="js">let x</Code>
    </Slide>
  </SlidePlayer>
);

export const hydrate = () => hydrateRoot(document.querySelector('#root')!, <TextDeck />);
