import { describeError, flag, suggest, text, useHold, type Problem } from '@scenewright/core';
import { useEffect, useMemo, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { checkProps, reportAll } from '../check-props.tsx';
import { useShouldLoad } from '../deck/use-should-load.ts';
import { domProps, type DomProps } from '../dom-props.ts';
import { authoredChildren } from '../authored-children.ts';
import { dedent, highlightKind, type Highlight } from './code-lines.ts';
import { useCodeVersion } from './code-versions.ts';
import type { Token, Tokenize } from './tokenize.ts';

export interface CodeProps extends DomProps {
  /** It morphs into the code with the same id on the next slide. Several on one slide take turns, a step each. */
  readonly id?: string | undefined;
  /** A highlight.js name or alias, such as `"tsx"` or `"python"`. With none, the code is plain. */
  readonly language?: string | undefined;
  /** The lines to light up while the rest dim. In `"1-2|4|all"` the first shows at once, and each other is a step. */
  readonly highlight?: Highlight | undefined;
  readonly lineNumbers?: boolean | undefined;
  /** The code, as text. Indentation that all its lines share is removed. */
  readonly children?: string | readonly string[];
}

const kinds = {
  id: text({ about: 'The same id is the same code.' }),
  language: text({ about: 'What it is written in.' }),
  highlight: highlightKind,
  lineNumbers: flag({ default: false, about: 'Whether its lines are numbered.' }),
};

/** By language, so that a slide that comes back is coloured in its first frame. */
const tokenizers = new Map<string | undefined, Tokenize>();

async function load(language: string): Promise<Problem | undefined> {
  const warning = (code: string, cause: string, fix: string): Problem => ({
    code,
    severity: 'warning',
    message: `${cause}, so the code is shown plain.`,
    fix,
  });
  try {
    const found = await (await import('./tokenize.ts')).tokenizerFor(language);
    if (Array.isArray(found))
      return warning('unknown-language', `there is no language "${language}"`, suggest(language, found));
    tokenizers.set(language, found);
    return undefined;
  } catch (error) {
    return warning(
      'asset-failed',
      `the highlighter could not be loaded (${describeError(error)})`,
      'Reload the page.',
    );
  }
}

function useTokenizer(language: string | undefined): [Tokenize | undefined, Problem | undefined] {
  const wanted = useShouldLoad();
  const [loaded, setLoaded] = useState<{ language: string; problem: Problem | undefined }>();
  const tokenize = wanted ? tokenizers.get(language) : undefined;
  useHold(wanted && Boolean(language) && !tokenize && loaded?.language !== language);
  useEffect(() => {
    if (wanted && language && !tokenize)
      void load(language).then((problem) => setLoaded({ language, problem }));
  }, [wanted, language, tokenize]);
  return [tokenize, loaded?.language === language ? loaded?.problem : undefined];
}

function beyondTheEnd(lastLit: number, length: number): Problem {
  const message = `highlight names line ${lastLit}, and the code has ${length}.`;
  return { code: 'invalid-prop', severity: 'warning', message, fix: 'Count its lines from 1.' };
}

/** On a phone, what wraps from a line stays to the right of where that line starts. */
const hangingIndentOf = ([first]: readonly Token[]) =>
  ({ '--sw-indent': `${(first?.text.search(/\S|$/) ?? 0) + 2}ch` }) as CSSProperties;

/** A block of code. The highlighter is loaded when a slide that needs it is near. */
export function Code(props: CodeProps): ReactNode {
  const [{ id, language, highlight, lineNumbers }, reports] = checkProps('Code', kinds, props);
  const node = useRef<HTMLPreElement & HTMLDivElement>(null);
  const { stack, isCurrent, taken } = useCodeVersion(id, node, highlight.length - 1);
  const lit = highlight[taken]!;
  const [tokenize, problem] = useTokenizer(language);
  const source = authoredChildren(props.children)
    .filter((child) => typeof child === 'string')
    .join('');
  const lines = useMemo((): Token[][] => {
    const plain = dedent(source);
    return tokenize?.(plain.join('\n')) ?? plain.map((text) => [{ text, className: undefined }]);
  }, [source, tokenize]);

  const lastLit = Math.max(...highlight.flat().map(([, last]) => last));
  const problems = [problem ?? [], lastLit > lines.length ? beyondTheEnd(lastLit, lines.length) : []].flat();
  const emphasisOf = (line: number) =>
    lit.some(([first, last]) => first <= line && line <= last) ? 'lit' : 'dim';
  const block = (
    <pre
      ref={id ? undefined : node}
      dir="ltr"
      data-morph={id && isCurrent ? `Code ${id}` : undefined}
      data-sw-replaced={!isCurrent || undefined}
      data-numbered={lineNumbers || undefined}
      {...domProps('sw-code', props)}
    >
      <code>
        {lines.map((tokens, index) => (
          <span
            key={index}
            className="sw-line"
            style={hangingIndentOf(tokens)}
            data-line={lit.length > 0 ? emphasisOf(index + 1) : undefined}
          >
            {tokens.map(({ text, className }, order) =>
              className ? (
                <span key={order} className={className}>
                  {text}
                </span>
              ) : (
                text
              ),
            )}
            {'\n'}
          </span>
        ))}
      </code>
      {reports}
      {reportAll('Code', problems)}
    </pre>
  );
  if (!id) return block;
  return (
    <div ref={node} className="sw-code-versions">
      {stack ? createPortal(block, stack) : block}
    </div>
  );
}
