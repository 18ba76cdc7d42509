import { describeError, flag, useHold } from '@scenewright/core';
import { useEffect, useState, type ReactNode } from 'react';
import { authoredChildren } from '../authored-children.ts';
import { checkProps, reportAll } from '../check-props.tsx';
import { domProps, type DomProps } from '../dom-props.ts';
import type { typeset, Typeset } from './typeset.ts';

export interface MathProps extends DomProps {
  /** Whether it is set on a line of its own, rather than in a sentence. */
  readonly display?: boolean | undefined;
  /** The formula, in TeX. */
  readonly children?: string | readonly string[];
  /** The command and the Vite plugin write this, so that the page needs no typesetter. It is trusted as HTML. */
  readonly typeset?: Typeset | undefined;
}

const kinds = { display: flag({ default: false, about: 'Whether it has a line of its own.' }) };

const CSS = `
.sw-math math{font-family:"Scenewright Math","STIX Two Math","Cambria Math",math;font-size:1.1em}
.sw-math[data-display]{display:block;margin:.4em 0 .9em;text-align:center}
.sw-math[data-display]:last-child{margin-bottom:0}
.sw-prose .sw-math[data-display]{overflow:auto hidden;padding-block:.2em}
`;

/** Kept, so that a slide that comes back has its formulas in its first frame. */
let typesetter: typeof typeset | undefined;

/** Typesets in the page what no build has. */
function useTypeset(tex: string, display: boolean, built: Typeset | undefined): Typeset | undefined {
  const [loaded, setLoaded] = useState(() => typesetter);
  const isWaiting = !built && !loaded;
  useHold(isWaiting);
  useEffect(() => {
    if (!isWaiting) return;
    import('./typeset.ts').then(
      (module) => setLoaded(() => (typesetter = module.typeset)),
      (error: unknown) =>
        setLoaded(() => () => ({ error: `The typesetter could not be loaded (${describeError(error)})` })),
    );
  }, [isWaiting]);
  return built ?? loaded?.(tex, display);
}

/** A formula, written in TeX and shown as MathML, which screen readers can read and explore. */
export function Math(props: MathProps): ReactNode {
  const [{ display }, reports] = checkProps('Math', kinds, props, ['children', 'typeset']);
  const tex = authoredChildren(props.children)
    .filter((child) => typeof child === 'string')
    .join('');
  const result = useTypeset(tex, display, props.typeset);
  const shared = { 'data-display': display || undefined, ...domProps('sw-math', props) };
  return (
    <>
      <style href="scenewright-math" precedence="scenewright-slides">
        {CSS}
      </style>
      {result && 'mathml' in result ? (
        <span {...shared} dangerouslySetInnerHTML={{ __html: result.mathml }} />
      ) : (
        <span {...shared}>{tex}</span>
      )}
      {reports}
      {result &&
        'error' in result &&
        reportAll('Math', [
          { code: 'invalid-math', message: `${result.error}, so its TeX is shown.`, fix: 'Correct the TeX.' },
        ])}
    </>
  );
}
