import { createContext, use, useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import { Report } from '../../collect/report.tsx';
import { CollectorContext } from '../../collect/reporting.tsx';
import { PacingCheckContext, type SceneHolderProps } from '../../collect/scene-holder-context.ts';
import { isReturning } from '../../input/scroll-memory.ts';
import { decodeHash } from '../../overlay/reveal-scenes.ts';
import type { ProsePace } from './prose-pace.ts';

export const PaceContext = createContext<ProsePace | undefined>(undefined);

/** The element that the surrounding scene's prose goes in, once it is mounted. */
export const PassageContext = createContext<HTMLElement | null>(null);

/** The browser looks for the address's fragment as the page loads, which may be before React has rendered it. */
function followOpeningLink(passage: HTMLElement): void {
  if (location.hash === '' || scrollY > 0 || isReturning() || document.querySelector(':target')) return;
  const target = document.getElementById(decodeHash(location.hash));
  if (target && passage.contains(target)) target.scrollIntoView({ behavior: 'instant' });
}

const checkPacing = ({ scrollUnits }: { readonly scrollUnits?: unknown }): ReactNode =>
  scrollUnits !== undefined && (
    <Report
      {...{
        code: 'unused-prop',
        severity: 'warning',
        message: 'scrollUnits has no effect on how far an article scrolls, since the text sets that.',
        fix: 'Remove it. To slow the move after a Prose, give that style={{ marginBottom: "150vh" }}.',
      }}
    />
  );

/** A scene's place in an article's column. A scene with no prose has one too, and rests there briefly. */
export function Passage({ mark, children }: SceneHolderProps): ReactNode {
  const pace = use(PaceContext);
  const collector = use(CollectorContext);
  const [node, setNode] = useState<HTMLElement | null>(null);
  useLayoutEffect(() => {
    if (!node?.parentNode || !pace) return undefined;
    // React can reorder scenes without rendering any of them.
    if ('watch' in collector) collector.watch(node.parentNode);
    pace.passages.set(mark, node);
    return () => void pace.passages.delete(mark);
  }, [collector, pace, mark, node]);
  useEffect(() => {
    if (node) followOpeningLink(node);
  }, [node]);
  return (
    <div ref={setNode} className="sw-passage">
      <PassageContext value={node}>
        <PacingCheckContext value={checkPacing}>{children}</PacingCheckContext>
      </PassageContext>
    </div>
  );
}
