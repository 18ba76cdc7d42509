import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

const CONTROLS = 'input,textarea,select,iframe,video,audio,object,embed';
const BOX_STYLES = [
  'display',
  'position',
  'box-sizing',
  'width',
  'height',
  'margin',
  'padding',
  'border',
  'border-radius',
  'background-color',
  'vertical-align',
];

/** Copies the look of `source` into `target`, with nothing that could hold state, load, or clash with the live DOM. */
function copyStill(source: HTMLElement, target: HTMLElement): void {
  const copy = source.cloneNode(true) as HTMLElement;
  for (const element of copy.querySelectorAll(':not(svg *)')) {
    // So that a link still finds its scene.
    if (element.id) element.setAttribute('data-sw-id', element.id);
    for (const name of ['id', 'name', 'for', 'autofocus', 'autoplay']) element.removeAttribute(name);
    if (element.matches('iframe,embed,audio')) element.removeAttribute('src');
  }
  target.replaceChildren(...copy.childNodes);
  for (const control of target.querySelectorAll(CONTROLS)) {
    const style = getComputedStyle(control);
    const blank = document.createElement('span');
    for (const name of BOX_STYLES) blank.style.setProperty(name, style.getPropertyValue(name));
    if (blank.style.display === 'inline') blank.style.display = 'inline-block';
    control.replaceWith(blank);
  }
}

/**
 * What a shared box looks like in another of its scenes: for the crossfade and for screen readers.
 * The box's one live instance keeps the inputs, ids and focus.
 */
export function StillCopy({ children }: { readonly children: ReactNode }): ReactNode {
  const [source] = useState(() => document.createElement('div'));
  const target = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const copy = () => copyStill(source, target.current!);
    const observer = new MutationObserver(copy);
    observer.observe(source, { subtree: true, childList: true, characterData: true, attributes: true });
    copy();
    return () => observer.disconnect();
  }, [source]);
  return (
    <>
      <div ref={target} className="sw-content" />
      {createPortal(children, source)}
    </>
  );
}
