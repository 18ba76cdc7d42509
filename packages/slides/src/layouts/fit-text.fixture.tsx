import { probe } from '@scenewright/testing/page';
import { BlankLayout, BulletList, Slide, SlidePlayer } from '../index.ts';

/** A list that fits at its full size in the font that stands in for "Late". */
export const Listed = () => (
  <SlidePlayer {...probe}>
    <Slide key="list">
      <BlankLayout>
        <div style={{ fontFamily: 'Late, sans-serif' }}>
          <BulletList items={Array.from({ length: 9 }, () => 'Words that fill one line')} />
        </div>
      </BlankLayout>
    </Slide>
  </SlidePlayer>
);
