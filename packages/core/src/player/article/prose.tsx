import { defineElement, defineKind, INVALID, text, type Problem } from '@scenewright/compiler';
import { use, type CSSProperties, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Guard } from '../../collect/guard.tsx';
import { Report } from '../../collect/report.tsx';
import { useRendersInPlace, useReporting, type ReportedProps } from '../../collect/reporting.tsx';
import { SceneHolderContext } from '../../collect/scene-holder-context.ts';
import { addBuiltIn } from '../../elements/built-in.ts';
import { classes } from '../../engine/engine-context.ts';
import { Passage, PassageContext } from './passage.tsx';

const isStyle = (value: unknown): value is CSSProperties =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const styleOptions = { about: 'Inline styles for the element round the text.' };

const definition = defineElement({
  name: 'Prose',
  content: true,
  parents: ['Scene'],
  starter: false,
  props: {
    className: text({ about: 'A class for the element round the text.' }),
    style: defineKind<CSSProperties, CSSProperties, typeof styleOptions>(
      {
        kind: 'style',
        expected: 'an object of CSS properties',
        parse: (value) => (isStyle(value) ? value : INVALID),
      },
      styleOptions,
    ),
  },
});

const NO_ARTICLE: Problem = {
  code: 'no-article',
  severity: 'warning',
  message: 'its scene is not in a ScrollArticle, so the text is not shown.',
  fix: 'Put the scenes in a ScrollArticle, or use a TextBox.',
};

/** Props that every element takes, and that only mean something on a stage. */
const STAGE_PROPS = ['enter', 'exit', 'timing', 'via', 'hover', 'stagger', 'portrait'];

function unusedProps(props: object): ReactNode {
  return Object.entries(props).map(
    ([name, value]) =>
      value !== undefined &&
      (STAGE_PROPS.includes(name) || typeof value === 'function') && (
        <Report
          key={name}
          {...{
            code: 'unused-prop',
            severity: 'warning',
            message: `${name} has no effect as written, since prose flows with the page and is not on the stage.`,
            fix: 'Remove it, and use CSS or an ordinary condition.',
          }}
        />
      ),
  );
}

/** As they are written: the compiler has yet to check them. */
interface ProseProps extends ReportedProps {
  readonly className?: unknown;
  readonly style?: unknown;
  readonly children?: ReactNode;
}

/** Unlike a box's content, it is mounted where it is written, so it can be read before the story has compiled. */
function ProseText(props: ProseProps): ReactNode {
  const isShown = useReporting(definition, props);
  const inPlace = useRendersInPlace();
  const passage = use(PassageContext);
  if (!isShown) return null;
  if (use(SceneHolderContext) !== Passage) return <Report {...NO_ARTICLE} />;
  const prose = (
    <div
      className={classes('sw-prose', typeof props.className === 'string' ? props.className : undefined)}
      style={isStyle(props.style) ? props.style : undefined}
    >
      {unusedProps(props)}
      <Guard>{props.children}</Guard>
    </div>
  );
  return inPlace ? prose : passage && createPortal(prose, passage);
}

/** A scene's text in a `ScrollArticle`: ordinary HTML of any length, which scrolls with the page. */
export const Prose = addBuiltIn(Object.assign(ProseText, { definition, displayName: 'Prose' }));
