import {
  Background,
  Camera,
  ClipPlane,
  ContactShadow,
  corePlugin,
  Counter,
  ProgressManager,
  Reveal,
  Scene,
  ScrollStory,
  Text3D,
  TextBox,
  Video,
  type SceneEngineProps,
} from '@scenewright/core';
import { BodyPart, Label, Model, modelPlugin } from '@scenewright/model';
import { useState, type ReactNode } from 'react';
import './site.css';

const plugins = [corePlugin(), modelPlugin()];
const FINISHES = { Ember: '#d9734a', Moss: '#708a68', Tide: '#5580ad', Chalk: '#e3ddd2' };
const FACTS = {
  '40 h': 'on one charge',
  '1,800 K': 'at its warmest',
  IP54: 'in the rain',
  '900 g': 'in all',
};
const PARTS = { HeatSink: 'Heat sink', Cells: 'Three cells', Coil: 'Charging coil' };
const hours = (count: number): string => `${Math.round(count)} hours of light.`;

const LENS = { fov: 20, polar: 1.48 };
const SWOOP = [{ azimuth: 0.9, polar: 1.1, distance: 12 }];
const phone = (height: number, distance: number) => ({ target: [0, height, 0] as const, distance });

/** Words stand beside the lamp, or above it on a phone. */
function Copy({ title, children }: { readonly title: ReactNode; readonly children: ReactNode }): ReactNode {
  const timing = { start: 0.75, exit: { start: 0.55, end: 0.7 } };
  return (
    <TextBox x={0.07} y={0.16} w={0.36} h={0.6} portrait={{ y: 0.05, w: 0.86, h: 0.3 }} timing={timing}>
      <h2>{title}</h2>
      {children}
    </TextBox>
  );
}

export default function LaunchPage(props: SceneEngineProps): ReactNode {
  const [finish, setFinish] = useState<keyof typeof FINISHES>('Ember');
  const [lit, setLit] = useState(false);
  const lamp = (on: boolean, parts?: ReactNode): ReactNode => (
    <Model
      id="lamp"
      type="Lamp"
      position={[0, 0, 0]}
      scale={10}
      variant={on ? 'Lit' : undefined}
      alt="The lamp"
    >
      <BodyPart id="Shade" transmission={1} thickness={0.012} />
      <BodyPart id="Stem" recolor={FINISHES[finish]} />
      {parts}
    </Model>
  );

  return (
    <div className="site">
      <header>
        <a href="#top">Vesper</a>
        <nav aria-label="Vesper">
          <a href="#glass">Design</a>
          <a href="#inside">Inside</a>
          <a href="#specs">Specs</a>
          <a href="#finish">Choose yours</a>
        </nav>
      </header>
      <section id="top">
        <h1>Evening, to go.</h1>
        <p>The cordless lamp in cast glass. From $249.</p>
      </section>

      <ScrollStory plugins={plugins} {...props}>
        <Scene key="hero" title="Vesper">
          <ProgressManager hold={0.4} />
          <Background color="#f4efe8" />
          <ContactShadow height={0} />
          <Camera {...LENS} target={[-2.15, 0.5, 0]} distance={11} parallax portrait={phone(1.1, 14)} />
          <Text3D
            id="name"
            text="Vesper"
            size={1.35}
            weight={600}
            position={[-3.2, 0.64, -0.6]}
            rotation={[0, 0.12, 0]}
            color="#f5d59c"
            metalness={0.8}
            portrait={{ size: 0.58, position: [0, 2.65, 0], rotation: [0.04, 0.2, 0] }}
            timing={{ exit: { start: 0.4, end: 0.55 } }}
          />
          {lamp(false)}
        </Scene>

        <Scene key="glass" title="Glass">
          <Camera {...LENS} target={[-0.8, 1.35, 0]} distance={6.3} via={SWOOP} portrait={phone(1.6, 12)} />
          <Copy title={<Reveal>Clear glass. Nothing to hide.</Reveal>}>
            <p>Cast in one piece and cooled for three days, so that the light seems to float inside it.</p>
          </Copy>
          {lamp(false)}
        </Scene>

        <Scene key="dusk" title="Battery">
          <ProgressManager hold={0.6} scrollUnits={1800} />
          <Background color="#100d16" />
          <Camera {...LENS} target={[-1.6, 1.3, 0]} distance={10} portrait={phone(1.8, 14)} />
          <Video src="/media/dusk.webm" behind scrub={[0, 0.6]} timing={{ start: 0.5 }} alt="A sunset" />
          <Copy title={<Counter id="hours" value={40} format={hours} />}>
            <p>A week of long dinners after the sun goes down.</p>
          </Copy>
          {lamp(true)}
        </Scene>

        <Scene key="inside" title="Inside">
          <ProgressManager hold={0.4} />
          <Camera {...LENS} target={[-0.9, 1.03, 0]} distance={7.8} portrait={phone(1.5, 13)} />
          <ClipPlane normal={[0, 0, 1]} color="#f4efe8" timing={{ start: 0.6 }} />
          <Copy title={<Reveal by="line">Made to be opened.</Reveal>}>
            <p>Every part comes out with one screwdriver, and we sell them all.</p>
          </Copy>
          {lamp(
            true,
            Object.entries(PARTS).map(([id, text]) => (
              <BodyPart key={id} id={id}>
                <Label text={text} />
              </BodyPart>
            )),
          )}
        </Scene>

        <Scene key="finish" title="Finishes">
          <ProgressManager scrollUnits={500} />
          <Background color="#f4efe8" />
          <Camera {...LENS} target={[-1, 0.95, 0]} distance={8.6} portrait={phone(1.6, 13.5)} />
          <Copy title={<Reveal>Four finishes. One is yours.</Reveal>}>
            <fieldset>
              <legend>Anodised aluminium in {finish}</legend>
              {Object.entries(FINISHES).map(([name, color]) => (
                <input
                  key={name}
                  type="radio"
                  name="finish"
                  aria-label={name}
                  style={{ color }}
                  checked={name === finish}
                  onChange={() => setFinish(name as typeof finish)}
                />
              ))}
            </fieldset>
          </Copy>
          {lamp(
            lit,
            <BodyPart id="Dial" onClick={() => setLit(!lit)} alt="The dial">
              <Label at={[0, -0.3, 1]}>
                <button aria-pressed={lit} onClick={() => setLit(!lit)}>
                  Switch {lit ? 'off' : 'on'}
                </button>
              </Label>
            </BodyPart>,
          )}
        </Scene>
      </ScrollStory>

      <section id="specs">
        <h2>The short version.</h2>
        <dl>
          {Object.entries(FACTS).map(([figure, meaning]) => (
            <div key={figure}>
              <dt>{figure}</dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      </section>
      <footer>Vesper is an imaginary lamp, made to show Scenewright.</footer>
    </div>
  );
}
