import { defineElement, type Problem } from '@scenewright/compiler';
import { use, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Guard } from '../../collect/guard.tsx';
import { Report } from '../../collect/report.tsx';
import { useRendersInPlace, useReporting, type ReportedProps } from '../../collect/reporting.tsx';
import { SceneHolderContext } from '../../collect/scene-holder-context.ts';
import { addBuiltIn } from '../../elements/built-in.ts';
import { Passage, PassageContext } from './passage.tsx';

const definition = defineElement({
  name: 'Prose',
  content: true,
  parents: ['Scene'],
  starter: false,
  props: {},
});

const NO_ARTICLE: Problem = {
  code: 'no-article',
  severity: 'warning',
  message: 'its scene is not in a ScrollArticle, so the text is not shown.',
  fix: 'Put the scenes in a ScrollArticle, or use a TextBox.',
};

/** Unlike a box's content, it is mounted where it is written, so it can be read before the story has compiled. */
function ProseText(props: ReportedProps & { readonly children?: ReactNode }): ReactNode {
  const isShown = useReporting(definition, props);
  const inPlace = useRendersInPlace();
  const passage = use(PassageContext);
  if (!isShown) return null;
  if (use(SceneHolderContext) !== Passage) return <Report {...NO_ARTICLE} />;
  const text = (
    <div className="sw-prose">
      <Guard>{props.children}</Guard>
    </div>
  );
  return inPlace ? text : passage && createPortal(text, passage);
}

/** A scene's text in a `ScrollArticle`: ordinary HTML of any length, which scrolls with the page. */
export const Prose = addBuiltIn(Object.assign(ProseText, { definition, displayName: 'Prose' }));
