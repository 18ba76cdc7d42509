import { TextBox } from '@scenewright/core';
import type { ReactNode } from 'react';
import './copy.css';

const REGIONS = {
  left: { x: 0.08, y: 0.1, w: 0.38, h: 0.8 },
  right: { x: 0.57, y: 0.1, w: 0.36, h: 0.8 },
  top: { x: 0.15, y: 0.07, w: 0.7, h: 0.27 },
};

interface CopyProps {
  readonly place: keyof typeof REGIONS;
  readonly kicker: string;
  readonly children: ReactNode;
}

/** A scene's words. On a phone they always go above the product. */
export function Copy({ place, kicker, children }: CopyProps): ReactNode {
  const { y } = REGIONS[place];
  return (
    <TextBox
      {...REGIONS[place]}
      enter={{ y: y + 0.03 }}
      exit={{ y: y - 0.03 }}
      portrait={{ x: 0.08, y: 0.05, w: 0.84, h: 0.32, enter: { y: 0.07 }, exit: { y: 0.03 } }}
    >
      <div className={`copy copy-${place}`}>
        <p className="copy-kicker">{kicker}</p>
        {children}
      </div>
    </TextBox>
  );
}
