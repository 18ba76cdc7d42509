import type { EditorHint } from '@scenewright/compiler';
import { useState, type CSSProperties, type PointerEvent, type ReactNode } from 'react';
import { rounded } from '../../rounded.ts';
import { useSent } from '../editor-context.ts';
import { followDrag } from '../follow-drag.ts';
import { TextInput } from './text-input.tsx';

interface NumberProps {
  readonly name: string;
  readonly grip: string;
  readonly hint: EditorHint;
  readonly value: number | undefined;
  /** The selected elements differ in it. */
  readonly mixed: boolean;
  readonly preview: (value: number | undefined) => void;
  readonly commit: (value: number | null) => void;
}

const UNITS = { radians: '°', degrees: '°', seconds: ' s', milliseconds: ' ms' };

/** A number to type, with a grip to drag. Angles show in degrees, whatever they are written in. */
export function NumberBox({
  name,
  grip,
  hint: { min = -Infinity, max = Infinity, unit },
  value,
  mixed,
  preview,
  commit,
}: NumberProps): ReactNode {
  const [dragging, setDragging] = useState<number>();
  const factor = unit === 'radians' ? 180 / Math.PI : 1;
  const [sent, send] = useSent<number>();
  const shown = dragging ?? sent ?? (mixed ? undefined : value);
  const isBounded = Number.isFinite(max - min);

  function scrub(press: PointerEvent): void {
    const start = sent ?? value ?? 0;
    const perPixel =
      unit === 'radians' ? 1 / factor : isBounded ? (max - min) / 200 : Math.max(Math.abs(start) / 200, 0.01);
    let now = start;
    followDrag(press, {
      move(_, dx) {
        const digits = unit === 'radians' ? 4 : perPixel >= 0.5 ? 0 : 3;
        now = Math.min(Math.max(rounded(start + dx * perPixel, digits), min), max);
        setDragging(now);
        preview(now);
      },
      end(outcome) {
        setDragging(undefined);
        if (outcome !== 'dropped') return preview(undefined);
        commit(now);
        send(now);
      },
    });
  }

  function typed(text: string): void {
    const number = Number(text.replace(/\s*(°|m?s)$/, '')) / factor;
    commit(text.trim() === '' ? null : factor === 1 || Number.isNaN(number) ? number : rounded(number, 4));
  }

  const fill = isBounded && shown !== undefined ? `${((shown - min) / (max - min)) * 100}%` : '0%';
  return (
    <span className="number" style={{ '--fill': fill } as CSSProperties}>
      <span className="grip" data-axis={grip} title="Drag to change" onPointerDown={scrub}>
        {grip}
      </span>
      <TextInput
        label={name}
        placeholder={mixed ? 'mixed' : 'auto'}
        value={
          shown === undefined
            ? ''
            : `${rounded(shown * factor, factor === 1 ? 3 : 1)}${unit ? UNITS[unit] : ''}`
        }
        onCommit={typed}
      />
    </span>
  );
}
