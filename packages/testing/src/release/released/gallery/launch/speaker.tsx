import { Cylinder, Group, Sphere, Torus, type Vector3 } from '@scenewright/core';
import type { ReactNode } from 'react';

export interface Finish {
  readonly fabric: string;
  readonly metal: string;
  readonly light: string;
}

export const finishes = {
  midnight: { fabric: '#46527a', metal: '#b9c2d8', light: '#4da3ff' },
  ember: { fabric: '#e2603a', metal: '#f2c6a8', light: '#ff8a3c' },
  chalk: { fabric: '#ece8e0', metal: '#e8e4dc', light: '#ffc46b' },
} satisfies Record<string, Finish>;

interface SpeakerProps {
  readonly id: string;
  readonly finish?: Finish;
  readonly position?: Vector3;
  /** Where it slides in from and out to. */
  readonly offstage?: Vector3;
  /** From 0, assembled, to 1, with every part in view. */
  readonly open?: number;
  readonly glow?: number;
}

const FLAT: Vector3 = [Math.PI / 2, 0, 0];
const TWEETERS = Array.from({ length: 6 }, (_, index) => (index / 6) * 2 * Math.PI);

/** The product. It is an ordinary component: the ids inside it are what carry from scene to scene. */
export function Speaker({
  id,
  finish = finishes.midnight,
  position = [0, 0, 0],
  offstage,
  open = 0,
  glow = 2,
}: SpeakerProps): ReactNode {
  const at = (closed: number, opened: number): Vector3 => [0, closed + (opened - closed) * open, 0];
  const metal = { color: finish.metal, metalness: 1, roughness: 0.3 };
  const away = offstage && { position: offstage };
  return (
    <Group id={id} position={position} enter={away} exit={away}>
      <Cylinder id="base" position={at(0.06, 0.06)} radius={0.76} height={0.12} bevel={0.3} {...metal} />
      <Cylinder
        id="shell"
        position={at(0.87, 0.87)}
        radius={0.8}
        height={1.52}
        bevel={0.045}
        color={finish.fabric}
        roughness={0.85}
        map="/launch/weave.svg"
      />

      <Group id="woofer" position={at(0.6, 2.02)}>
        <Cylinder
          id="magnet"
          position={[0, -0.12, 0]}
          radius={0.34}
          height={0.2}
          bevel={0.15}
          color="#e08a52"
          metalness={1}
          roughness={0.28}
        />
        <Cylinder id="cone" radius={0.62} height={0.05} color="#1b1d24" roughness={0.6} />
        <Torus id="rim" rotation={FLAT} radius={0.64} tube={0.06} {...metal} />
        <Sphere id="cap" scale={[1, 0.5, 1]} radius={0.22} {...metal} />
      </Group>

      <Group id="tweeters" position={at(1.05, 2.58)} rotation={[0, open * 1.2, 0]}>
        <Cylinder id="hub" radius={0.5} height={0.2} bevel={0.2} color="#23262f" roughness={0.4} />
        {TWEETERS.map((angle, index) => (
          <Group key={index} id={index} rotation={[0, angle, 0]}>
            <Cylinder
              id="horn"
              position={[0, 0, 0.54]}
              rotation={FLAT}
              radius={0.14}
              height={0.18}
              bevel={0.2}
              {...metal}
            />
            <Sphere
              id="dome"
              position={[0, 0, 0.61]}
              radius={0.085}
              color="#e08a52"
              metalness={1}
              roughness={0.2}
            />
          </Group>
        ))}
      </Group>

      <Cylinder id="collar" position={at(1.66, 3.08)} radius={0.77} height={0.1} bevel={0.35} {...metal} />
      <Torus
        id="ring"
        position={at(1.712, 3.4)}
        rotation={FLAT}
        radius={0.66}
        tube={0.022}
        color="black"
        emissive={finish.light}
        emissiveIntensity={glow}
      />
      <Group id="top" position={at(1.71, 3.68)}>
        <Cylinder id="glass" radius={0.62} height={0.04} bevel={0.4} color="#07080c" roughness={0.22} />
        {[-0.16, 0, 0.16].map((x, index) => (
          <Cylinder
            key={x}
            id={`dot-${index}`}
            position={[x, 0.02, 0]}
            radius={0.028}
            height={0.008}
            color="black"
            emissive="white"
            emissiveIntensity={glow / 2}
          />
        ))}
      </Group>
    </Group>
  );
}
