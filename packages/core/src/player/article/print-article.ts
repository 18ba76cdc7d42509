import type { Segment } from '@scenewright/compiler';
import { createElement, Fragment, type ReactNode } from 'react';
import { listen } from '../../base/listen.ts';
import { allOf } from '../../base/signal.ts';
import { isBuiltIn } from '../../elements/built-in.ts';
import type { SceneCues } from '../../engine/capture.ts';
import type { Engine } from '../../engine/engine.ts';
import type { ProsePace } from './prose-pace.ts';

/** Whether a scene has more on its stage than settings, or a background that is a picture. */
const hasFigure = ({ states }: Segment): boolean =>
  [...states.values()].some(
    ({ definition, parent, props }) =>
      !parent && (definition.setting ? props.imageUrl !== undefined : !isBuiltIn(definition, 'Prose')),
  );

/** Has the browser's Print set each scene's picture under its text. Returns the function that stops. */
export function printFigures(engine: Engine, pace: ProsePace): () => void {
  let figures: Element[] = [];
  const remove = () => figures.forEach((figure) => figure.remove());

  function handOut(sheet: HTMLElement): void {
    remove();
    const pictures = [...sheet.children];
    const passages = pace.passagesById();
    figures = (engine.timeline.value?.segments ?? []).flatMap((segment, index) => {
      const passage = passages.get(segment.id);
      if (!passage || !hasFigure(segment)) return [];
      const figure = passage.appendChild(sheet.cloneNode() as HTMLElement);
      figure.append(pictures[index]!);
      // The sheet's notice of missing pictures is given once.
      delete sheet.dataset.incomplete;
      return figure;
    });
  }

  return allOf(engine.capture.printSheets.subscribe(handOut), listen(window, 'afterprint', remove), remove);
}

/** A scene's prose as its notes, which an exported PDF can set under the picture. */
export function proseCues({ timeline }: Engine, sceneIndex: number): SceneCues | undefined {
  const texts = [...(timeline.value?.segments[sceneIndex]?.states.values() ?? [])]
    .filter(({ definition }) => isBuiltIn(definition, 'Prose'))
    .map(({ props }) => props.children as ReactNode);
  return texts.length > 0 ? { stops: [0], notes: createElement(Fragment, null, ...texts) } : undefined;
}
