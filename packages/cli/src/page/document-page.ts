import { recordSource } from '@scenewright/core/tooling';
import { toElements, type CheckedDocument } from '@scenewright/document/tooling';
import { createElement, Fragment, type ReactElement } from 'react';

/** What the module of a JSON document exports. */
export function documentPage(
  checked: CheckedDocument,
  exports: Parameters<typeof toElements>[1]['exports'],
): ReactElement {
  const { title, description } = checked;
  return createElement(
    Fragment,
    null,
    toElements(checked, {
      exports,
      record: (element, { file, line, column }) =>
        recordSource(element, { fileName: file, lineNumber: line, columnNumber: column }),
    }),
    title ? createElement('title', null, title) : null,
    description ? createElement('meta', { name: 'description', content: description }) : null,
  );
}
