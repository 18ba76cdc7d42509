import type { EditorHint, PropKind } from '@scenewright/compiler';
import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type CSSProperties,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { rounded } from '../../rounded.ts';
import type { Literal } from '../../source/edit.ts';
import { followDrag } from '../follow-drag.ts';
import { TextInput } from './text-input.tsx';

export interface InputProps {
  readonly name: string;
  readonly kind: PropKind;
  readonly value: unknown;
  /** Shows a value while it is being dragged, or with `undefined` stops. */
  readonly preview: (value: Literal | undefined) => void;
  /** `null` removes the prop. */
  readonly commit: (value: Literal | null) => void;
}

interface NumberProps extends Pick<InputProps, 'name'> {
  readonly grip: string;
  readonly hint: EditorHint;
  readonly value: number | undefined;
  readonly preview: (value: number | undefined) => void;
  readonly commit: (value: number | null) => void;
}

const UNITS = { radians: '°', degrees: '°', seconds: ' s', milliseconds: ' ms' };

/** A number to type, with a grip to drag. Angles show in degrees, whatever they are written in. */
function NumberBox({
  name,
  grip,
  hint: { min = -Infinity, max = Infinity, unit },
  value,
  preview,
  commit,
}: NumberProps): ReactNode {
  const [dragging, setDragging] = useState<number>();
  const factor = unit === 'radians' ? 180 / Math.PI : 1;
  const shown = dragging ?? value;
  const isBounded = Number.isFinite(max - min);

  function scrub(press: PointerEvent): void {
    const start = value ?? 0;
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
        if (outcome === 'dropped') commit(now);
        else preview(undefined);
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
        aria-label={name}
        placeholder="auto"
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

function NumberInput({ kind, value, ...rest }: InputProps): ReactNode {
  return (
    <NumberBox {...rest} grip="↔" hint={kind.hint} value={typeof value === 'number' ? value : undefined} />
  );
}

function VectorInput({ name, kind, value, preview, commit }: InputProps): ReactNode {
  const parsed = kind.parse(value);
  const parts = Array.isArray(parsed) ? (parsed as number[]) : undefined;
  const axes = [...'XYZ'].slice(0, Array.isArray(value) && parts ? value.length : Number(kind.kind.at(-1)));
  return axes.map((axis, index) => {
    const withPart = (part: number) =>
      axes.map((_, other) => (other === index ? part : (parts?.[other] ?? 0)));
    return (
      <NumberBox
        key={axis}
        name={`${name} ${axis.toLowerCase()}`}
        grip={axis}
        hint={kind.hint}
        value={parts?.[index]}
        preview={(part) => preview(part === undefined ? part : withPart(part))}
        commit={(part) => commit(withPart(part ?? 0))}
      />
    );
  });
}

function hexOf(kind: PropKind, value: unknown): string {
  if (typeof kind.parse(value) === 'symbol') return '#000000';
  const numbers = new Float64Array(kind.codec!.width);
  kind.codec!.encode(value, numbers, 0);
  return kind.codec!.decode(numbers, 0) as string;
}

function ColorInput(props: InputProps): ReactNode {
  const { name, kind, value, preview, commit } = props;
  const swatch = useRef<HTMLInputElement>(null);
  const onPicked = useEffectEvent(() => commit(swatch.current!.value));
  const hex = hexOf(kind, value);
  useEffect(() => void (swatch.current!.value = hex), [hex]);
  // React's onChange is the browser's `input`. Only its own `change` says that the picker has closed.
  useEffect(() => {
    const [input, listener] = [swatch.current!, () => onPicked()];
    input.addEventListener('change', listener);
    return () => input.removeEventListener('change', listener);
  }, []);
  return (
    <>
      <input
        ref={swatch}
        type="color"
        aria-label={`${name} picker`}
        onInput={(event) => preview(event.currentTarget.value)}
      />
      <AnyInput {...props} />
    </>
  );
}

function ChoiceInput({ name, kind, value, commit }: InputProps): ReactNode {
  const options = kind.hint.options!;
  const chosen = typeof value === 'string' ? value : '';
  return (
    <select aria-label={name} value={chosen} onChange={(event) => commit(event.target.value)}>
      {!options.includes(chosen) && (
        <option value={chosen} disabled>
          {chosen || 'auto'}
        </option>
      )}
      {options.map((option) => (
        <option key={option}>{option}</option>
      ))}
    </select>
  );
}

function FlagInput({ name, value, commit }: InputProps): ReactNode {
  return (
    <input
      type="checkbox"
      role="switch"
      aria-label={name}
      checked={value === true}
      onChange={(event) => commit(event.target.checked)}
    />
  );
}

/** Text or, for a kind that takes more than text, JSON. */
function AnyInput({ name, kind, value, commit }: InputProps): ReactNode {
  function typed(text: string): void {
    if (text === '') return commit(null);
    try {
      const data = JSON.parse(text) as Literal;
      commit(kind.kind === 'text' || typeof kind.parse(data) === 'symbol' ? text : data);
    } catch {
      // It is plain text, which the kind accepts or explains.
      commit(text);
    }
  }
  return (
    <TextInput
      aria-label={name}
      placeholder="none"
      value={typeof value === 'string' ? value : (JSON.stringify(value) ?? '')}
      onCommit={typed}
    />
  );
}

const INPUTS: Readonly<Record<string, (props: InputProps) => ReactNode>> = {
  number: NumberInput,
  vector2: VectorInput,
  vector3: VectorInput,
  color: ColorInput,
  flag: FlagInput,
};

/** The input for a prop, chosen by its kind and its hints. */
export function PropInput(props: InputProps): ReactNode {
  const { kind, value } = props;
  const isChoice =
    kind.hint.options &&
    kind.hint.options.length <= 60 &&
    (kind.kind === 'choice' || typeof value === 'string');
  const Input = INPUTS[kind.kind] ?? (isChoice ? ChoiceInput : AnyInput);
  return <Input {...props} />;
}
