import type { SourcePosition } from '@scenewright/compiler';
import type { ComponentProps, ReactNode } from 'react';
import { useEditor } from './editor-context.ts';

/** Strokes on a grid of 16. */
const ICONS = {
  move: 'M8 2v12M2 8h12M6 4l2-2 2 2M6 12l2 2 2-2M4 6 2 8l2 2M12 6l2 2-2 2',
  rotate: 'M13 8a5 5 0 1 1-1.7-3.8M12 1.8v2.8H9.2',
  scale: 'M2.5 8.5h5v5h-5zM9.5 2.5h4v4M13.5 2.5 9 7',
  snap: 'M3.5 2.5V9a4.5 4.5 0 0 0 9 0V2.5h-3V9a1.5 1.5 0 0 1-3 0V2.5zM3.5 5.5h3M9.5 5.5h3',
  wide: 'M1.5 4h13v8h-13z',
  portrait: 'M4.5 1.5h7v13h-7zM7.3 12.3h1.4',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10.5 3 3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  add: 'M8 3v10M3 8h10',
  close: 'm4.5 4.5 7 7M11.5 4.5l-7 7',
  duplicate: 'M5.5 5.5h8v8h-8zM2.5 10.5v-8h8',
  delete: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9',
  earlier: 'M8 13V3M4 7l4-4 4 4',
  later: 'M8 3v10M4 9l4 4 4-4',
  code: 'M5 4.5 1.5 8 5 11.5M11 4.5 14.5 8 11 11.5',
  solid: 'M8 1.8l5.5 3v6.4l-5.5 3-5.5-3V4.8zM2.5 4.8 8 7.8l5.5-3M8 7.8v6.4',
  text: 'M3 4.5V3h10v1.5M8 3v10M6 13h4',
  camera: 'M1.5 4.5h9v7h-9zM10.5 7l4-2v6l-4-2',
  light:
    'M8 5.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5M8 1.5V3M8 13v1.5M1.5 8H3M13 8h1.5M3.4 3.4l1 1M11.6 11.6l1 1M3.4 12.6l1-1M11.6 4.4l1-1',
  setting: 'M2 5h12M2 11h12M5.5 3v4M10.5 9v4',
  group: 'M8 2l6 3.2-6 3.2-6-3.2zM2 9.5l6 3.2 6-3.2',
  part: 'M8 3l5 5-5 5-5-5z',
  diagram: 'M1.5 2.5h5v4h-5zM9.5 9.5h5v4h-5zM4 6.5v5h5.5',
  chart: 'M2 13.5h12M4 11V8M8 11V3M12 11V6',
  node: 'M2.5 5h11v6h-11z',
  edge: 'M2.5 12.5h4v-8h7M11 2l2.5 2.5L11 7',
  fold: 'm5 6.5 3 3 3-3',
  play: 'M5 3v10l8-5z',
  pause: 'M5.5 3v10M10.5 3v10',
  scene: 'M2 3.5h12v9H2zM6.8 6v4l3.2-2z',
};

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { readonly name: IconName }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  readonly icon: IconName;
  readonly label: string;
}

export function IconButton({ icon, label, ...rest }: IconButtonProps): ReactNode {
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} {...rest}>
      <Icon name={icon} />
    </button>
  );
}

export const fileName = (path: string): string => path.replace(/^.*[/\\]/, '');

interface OpenInEditorProps {
  readonly at: SourcePosition;
  /** What the code comes to. */
  readonly value?: string | undefined;
  readonly children: string | undefined;
}

/** Opens a place in the user's code editor. */
export function OpenInEditor({ at, value, children }: OpenInEditorProps): ReactNode {
  const [, store] = useEditor();
  const open = () => store.watch(store.resultOf({ type: 'open', at }));
  return (
    <button type="button" className="source" title={`Open in editor: ${children}`} onClick={open}>
      <Icon name="code" />
      {value && <output aria-hidden>{value}</output>}
      <span>{children}</span>
    </button>
  );
}

/** Suggestions for the input whose `list` is this `id`. */
export function Suggestions({
  id,
  options,
}: {
  readonly id: string;
  readonly options: readonly string[];
}): ReactNode {
  return (
    <datalist id={id}>
      {options.map((option) => (
        <option key={option} value={option} />
      ))}
    </datalist>
  );
}
