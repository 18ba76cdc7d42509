import type { PropKind } from '@scenewright/compiler';
import { useEffect, useEffectEvent, useId, useRef, type ReactNode } from 'react';
import type { Literal } from '../../source/edit.ts';
import { Suggestions } from '../controls.tsx';
import { useEditor } from '../editor-context.ts';
import { inspectedOf } from '../model/state.ts';
import { suggestionsFor, suggestsFiles } from '../model/suggestions.ts';
import { accepts, readTyped } from '../model/value-text.ts';
import { NumberBox } from './number-box.tsx';
import { TextInput } from './text-input.tsx';

/** An element's new value, from its present one. `null` removes the prop. */
export type Change = (own: unknown) => Literal | null;

export interface InputProps {
  readonly name: string;
  readonly kind: PropKind;
  /** One for each selected element. */
  readonly values: readonly unknown[];
  /** Shows a change while it is being dragged, or with `undefined` stops. */
  readonly preview: (change: Change | undefined) => void;
  readonly commit: (change: Change) => void;
}

/** More than this are typed, with suggestions. */
const MAX_CHOICES = 60;

const isMixed = (values: readonly unknown[]): boolean =>
  new Set(values.map((value) => JSON.stringify(value))).size > 1;

function NumberInput({ name, kind, values, preview, commit }: InputProps): ReactNode {
  const value = values.at(-1);
  return (
    <NumberBox
      name={name}
      grip="↔"
      hint={kind.hint}
      value={typeof value === 'number' ? value : undefined}
      mixed={isMixed(values)}
      preview={(number) => preview(number === undefined ? number : () => number)}
      commit={(number) => commit(() => number)}
    />
  );
}

/** Each element keeps its own value along the other axes. */
function VectorInput({ name, kind, values, preview, commit }: InputProps): ReactNode {
  function partOf(value: unknown, index: number): number | undefined {
    const parsed = kind.parse(value);
    return Array.isArray(parsed) ? (parsed[index] as number) : undefined;
  }
  const value = values.at(-1);
  const count = Array.isArray(value) && accepts(kind, value) ? value.length : Number(kind.kind.at(-1));
  const axes = [...'XYZ'].slice(0, count);
  return axes.map((axis, index) => {
    const withPart = (part: number) => (own: unknown) =>
      axes.map((_, other) => (other === index ? part : (partOf(own, other) ?? 0)));
    return (
      <NumberBox
        key={axis}
        name={`${name} ${axis.toLowerCase()}`}
        grip={axis}
        hint={kind.hint}
        value={partOf(value, index)}
        mixed={isMixed(values.map((one) => partOf(one, index)))}
        preview={(part) => preview(part === undefined ? part : withPart(part))}
        commit={(part) => commit(withPart(part ?? partOf(kind.default, index) ?? 0))}
      />
    );
  });
}

function hexOf(kind: PropKind, value: unknown): string {
  if (!accepts(kind, value)) return '#000000';
  const numbers = new Float64Array(kind.codec!.width);
  kind.codec!.encode(kind.parse(value), numbers, 0);
  return kind.codec!.decode(numbers, 0) as string;
}

function ColorInput(props: InputProps): ReactNode {
  const { name, kind, values, preview, commit } = props;
  const swatch = useRef<HTMLInputElement>(null);
  function picked(): Change {
    const { value } = swatch.current!;
    return () => value;
  }
  const onPicked = useEffectEvent(() => commit(picked()));
  const hex = hexOf(kind, values.at(-1));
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
        data-unset={values.at(-1) === undefined || undefined}
        onInput={() => preview(picked())}
      />
      <AnyInput {...props} />
    </>
  );
}

function ChoiceInput({ name, kind, values, commit }: InputProps): ReactNode {
  const options = kind.hint.options!;
  const [value, mixed] = [values.at(-1), isMixed(values)];
  const chosen = typeof value === 'string' && !mixed ? value : '';
  return (
    <select aria-label={name} value={chosen} onChange={({ target: { value } }) => commit(() => value)}>
      {!options.includes(chosen) && (
        <option value={chosen} disabled>
          {chosen || (mixed ? 'mixed' : 'auto')}
        </option>
      )}
      {options.map((option) => (
        <option key={option}>{option}</option>
      ))}
    </select>
  );
}

function FlagInput({ name, values, commit }: InputProps): ReactNode {
  return (
    <input
      type="checkbox"
      role="switch"
      aria-label={name}
      checked={values.every((value) => value === true)}
      onChange={({ target: { checked } }) => commit(() => checked)}
    />
  );
}

/** Text or, for a kind that takes more than text, JSON. */
function AnyInput({ name, kind, values, commit }: InputProps): ReactNode {
  const [state, store] = useEditor();
  const id = useId();
  const [value, mixed] = [values.at(-1), isMixed(values)];
  const offered = suggestionsFor(state, inspectedOf(state).at(-1), kind);
  const options = offered.length > 0 || suggestsFiles(kind) ? offered : undefined;
  return (
    <>
      <TextInput
        label={name}
        placeholder={mixed ? 'mixed' : 'none'}
        value={mixed ? '' : typeof value === 'string' ? value : (JSON.stringify(value) ?? '')}
        wraps={!options && kind.kind !== 'color'}
        list={options && id}
        onFocus={suggestsFiles(kind) ? () => store.watch(store.listFiles()) : undefined}
        onCommit={(text) => commit(() => (text === '' ? null : readTyped(kind, text)))}
      />
      {options && <Suggestions id={id} options={options} />}
    </>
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
  const { kind, values } = props;
  const { options } = kind.hint;
  const isChoice =
    options &&
    options.length > 0 &&
    options.length <= MAX_CHOICES &&
    kind.kind !== 'text' &&
    values.every((value) => value === undefined || typeof value === 'string');
  const Input = INPUTS[kind.kind] ?? (isChoice ? ChoiceInput : AnyInput);
  return <Input {...props} />;
}
