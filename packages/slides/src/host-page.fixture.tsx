import { probe } from '@scenewright/testing/page';
import { Body, FullBleedLayout, Slide, SlidePlayer, Step, TitleBodyLayout } from './index.ts';

export const Talk = ({ sheet, dir }) => (
  <div dir={dir}>
    {sheet && <link rel="stylesheet" href={sheet} precedence="page" />}
    <SlidePlayer transition="none" {...probe}>
      <Slide key="first">
        <TitleBodyLayout title="Apples">
          <Body className="text-[red] text-danger">
            <a href="#prices">Prices</a>
          </Body>
        </TitleBodyLayout>
      </Slide>
      <Slide key="film">
        <FullBleedLayout>
          <video muted />
        </FullBleedLayout>
      </Slide>
      <Slide key="third">
        <TitleBodyLayout title="Beans" />
      </Slide>
      <Slide key="last">
        <TitleBodyLayout title="Carrots">
          <p id="prices">Cheap</p>
          <Step>Marmalade</Step>
        </TitleBodyLayout>
      </Slide>
    </SlidePlayer>
  </div>
);
