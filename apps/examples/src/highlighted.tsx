import css from 'highlight.js/lib/languages/css';
import markdown from 'highlight.js/lib/languages/markdown';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import { createLowlight } from 'lowlight';
import type { ReactNode } from 'react';

const lowlight = createLowlight({ css, markdown, typescript, xml });

type Token = ReturnType<typeof lowlight.highlight>['children'][number];

function render(token: Token, index: number): ReactNode {
  if (token.type !== 'element') return token.type === 'text' ? token.value : null;
  return (
    <span key={index} className={[token.properties.className].flat().join(' ')}>
      {token.children.map(render)}
    </span>
  );
}

/** Source code in colour. */
export function Highlighted({
  code,
  language,
}: {
  readonly code: string;
  readonly language: string;
}): ReactNode {
  return <code>{lowlight.highlight(language, code).children.map(render)}</code>;
}
