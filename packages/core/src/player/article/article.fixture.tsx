import { probe } from '@scenewright/testing/page';
import { Background, Prose, Scene, ScrollArticle, TextBox } from '../../index.ts';

const HEIGHTS = { a: 200, b: 1000, c: 100, d: 100 };

/** Between 100 pixels of page above and 1,000 below, with gaps of 600. Text alone, so that nothing waits for WebGL. */
export const Article = ({ order = 'abcd', heights = {}, ...props }) => (
  <>
    <div style={{ height: 100 }} />
    <ScrollArticle {...probe} smoothing={0} style={{ '--sw-prose-gap': '600px' }} {...props}>
      {Array.from(order, (id) => (
        <Scene key={id}>
          <Prose className={`of-${id}`} style={{ fontWeight: 500 }}>
            <p id={`text-${id}`} style={{ height: heights[id] ?? HEIGHTS[id] }}>
              Text {id}
            </p>
          </Prose>
          {id === 'c' && <Background color="#102030" />}
          {id !== 'd' && <TextBox>Figure {id}</TextBox>}
        </Scene>
      ))}
    </ScrollArticle>
    <div style={{ height: 1000 }} />
  </>
);

export const InPanel = () => (
  <div id="panel" style={{ height: 300, overflowY: 'auto' }}>
    <Article />
  </div>
);
