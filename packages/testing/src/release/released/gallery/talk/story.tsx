import { chartPlugin } from '@scenewright/charts';
import { Camera, Environment, type SceneEngineProps } from '@scenewright/core';
import { diagramPlugin } from '@scenewright/diagram';
import { modelPlugin } from '@scenewright/model';
import {
  Body,
  BulletList,
  Code,
  FullBleedLayout,
  Heading,
  NumberedList,
  Quote,
  Slide,
  SlideContent,
  SlidePlayer,
  Step,
  TitleBodyLayout,
  TitleLayout,
  TwoColumnLayout,
} from '@scenewright/slides';
import { useSyncExternalStore, type ReactNode } from 'react';
import { Architecture } from './architecture.tsx';
import { Product, ProductInParts } from './product.tsx';
import { Waiting } from './waiting.tsx';

const CACHING = `
  async function productPage(id: string) {
    const kept = await cache.get(id);
    if (kept) return kept;

    const page = render(await db.find(id));
    await cache.set(id, page, { ttl: 5 });
    return page;
  }`;

const LESSONS = [
  ['Rehearse', 'with twice the crowd that you hope for'],
  ['Cache', 'whatever every visitor sees alike'],
  ['Queue', 'whatever the buyer need not wait for'],
].map(([verb, rest]) => (
  <>
    <strong>{verb}</strong> {rest}
  </>
));

const isUpright = (): boolean => typeof window !== 'undefined' && innerHeight > innerWidth;

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

export default function Talk(props: Omit<SceneEngineProps, 'ref'>): ReactNode {
  // A phone held upright reads the same slides as a page.
  const upright = useSyncExternalStore(onResize, isUpright, () => false);
  return (
    <SlidePlayer
      mode={upright ? 'scroll' : 'deck'}
      transitionDuration={1000}
      plugins={[diagramPlugin(), chartPlugin(), modelPlugin()]}
      {...props}
    >
      <Slide key="title" notes="The shop and all its figures are invented.">
        <Camera position={[0, 0, 16]} fov={20} />
        <Environment intensity={1.25} />
        <TitleLayout title="Surviving launch day" subtitle="How a small shop took forty times its traffic">
          <Product turn={-0.55} />
        </TitleLayout>
      </Slide>

      <Slide key="plan" notes="Pause after each point. The last one is the surprise.">
        <TwoColumnLayout
          title="The plan was simple"
          split={0.48}
          left={
            <BulletList
              animateEntrance
              items={[
                'One camera, three years in the making',
                'On sale at noon, first come, first served',
                'A waiting list of 80,000',
              ]}
            />
          }
          right={<Product turn={0.5} />}
        />
      </Slide>

      <Slide
        key="stock"
        title="We had parts for 2,000"
        notes="That is why they all came in the first minute."
      >
        <FullBleedLayout overlayPosition="top-right">
          <ProductInParts />
          <Heading level={3}>We had parts for 2,000</Heading>
          <Body>Forty buyers for each.</Body>
        </FullBleedLayout>
      </Slide>

      <Slide key="before" notes="This had served us well for six years.">
        <TitleBodyLayout title="One server did everything">
          <Body>It drew every page afresh, and mailed while the buyer waited.</Body>
          <Architecture stage={1} />
        </TitleBodyLayout>
      </Slide>

      <Slide key="cache" notes="Pictures go to the CDN, and pages to the cache.">
        <TitleBodyLayout title="First, we stopped repeating ourselves">
          <Body>Nineteen requests in twenty never reach the database.</Body>
          <Architecture stage={2} />
        </TitleBodyLayout>
      </Slide>

      <Slide key="queue" notes="A receipt may come a minute late. A checkout may not.">
        <TitleBodyLayout title="Then we let the mail wait">
          <Body>Checkout ends as soon as the order is stored.</Body>
          <Architecture stage={3} />
        </TitleBodyLayout>
      </Slide>

      <Slide key="code" notes="Five seconds is short enough that nobody sees a stale price.">
        <TitleBodyLayout title="The whole cache is eight lines">
          <Code language="ts" highlight="all|2-3|5-6" lineNumbers>
            {CACHING}
          </Code>
          <Step>
            <Body>
              For five seconds, a thousand visitors cost <strong>one query</strong>.
            </Body>
          </Step>
        </TitleBodyLayout>
      </Slide>

      <Slide key="motto" title="The motto">
        <SlideContent>
          <Quote attribution="The first line of our runbook">
            The fastest query is the one that you never send.
          </Quote>
        </SlideContent>
      </Slide>

      <Slide key="rehearsal" notes="The same load, replayed against the old shop. Wait for the laugh.">
        <TitleBodyLayout title="In rehearsal, noon took nine seconds">
          <Waiting run="rehearsal" />
        </TitleBodyLayout>
      </Slide>

      <Slide key="launch" notes="The axis stays as it was, so let the bars fall before you speak.">
        <TitleBodyLayout title="On the day, it took less than one">
          <Waiting run="launch" />
        </TitleBodyLayout>
      </Slide>

      <Slide key="lessons" notes="If they remember one, let it be the first.">
        <TwoColumnLayout
          title="Before your own launch"
          split={0.55}
          left={<NumberedList animateEntrance items={LESSONS} />}
          right={<Product turn={-0.6} />}
        />
      </Slide>

      <Slide key="thanks">
        <TitleLayout title="Sold out by 12:09" subtitle="Thank you. Questions?">
          <Product turn={0.45} />
        </TitleLayout>
      </Slide>
    </SlidePlayer>
  );
}
