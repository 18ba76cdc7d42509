import { typeset } from '@scenewright/slides/tooling';
import type { Element } from 'hast';
import { checkedProperties, problemOfTag } from './check-html.ts';
import { importOwn, unsupported, type Compilation } from './compilation.ts';
import { convertFence } from './fences.ts';
import { blockImage, inlineImageProperties, isPlainImage } from './images.ts';
import {
  arrayOf,
  childrenOf,
  contentProp,
  isJsx,
  isTag,
  jsx,
  lineOf,
  nameOf,
  textNode,
  textOf,
  withoutBlanks,
  withProps,
  type Content,
  type JsxNode,
} from './jsx-nodes.ts';
import { fileUrl, isBeside } from './local-files.ts';
import { MATH_STYLES } from './math-styles.ts';
import { COMPONENT_TAG } from './stray-tags.ts';

const LIST = /^[uo]l$/;
const BLOCK = /^(p|[uo]l|h[1-6]|div|table|blockquote|pre|hr|section|figure)$/;

/** A component of the slides package, with the attributes of the HTML element that it stands for. */
function standIn(
  compilation: Compilation,
  name: string,
  element: Element,
  props: object,
  children: Content[],
): JsxNode {
  const { className } = element.properties;
  const classes = Array.isArray(className) ? className.join(' ') : undefined;
  return jsx(
    importOwn(compilation, 'slides', name),
    lineOf(element),
    { ...props, className: classes },
    children,
  );
}

function inStep(compilation: Compilation, node: Content, children: Content[]): Content[] {
  if (!compilation.isArticle)
    return [jsx(importOwn(compilation, 'slides', 'Step'), lineOf(node), {}, children)];
  unsupported(
    compilation,
    lineOf(node),
    'An article has no steps, so this shows at once.',
    'Start a scene with ---.',
  );
  return children;
}

function convertList(compilation: Compilation, list: Element, isStepped: boolean): Content {
  const items = withoutBlanks(list.children).map((item) => {
    const [first, ...rest] = withoutBlanks(childrenOf(item));
    // An item's first paragraph is its text, however far apart the items are written.
    const content = isTag(first, /^p$/) ? [...first.children, ...rest] : childrenOf(item);
    return contentProp(convertContent(compilation, content)) ?? '';
  });
  const start = Number(list.properties.start ?? 1);
  const props = {
    animateEntrance: isStepped || undefined,
    items: arrayOf(items),
    style: start === 1 ? undefined : { counterReset: `item ${start - 1}` },
  };
  return standIn(compilation, list.tagName === 'ul' ? 'BulletList' : 'NumberedList', list, props, []);
}

/** Each item of a list, and each other child, is a step. */
function convertClicks(compilation: Compilation, node: Content): Content[] {
  return withoutBlanks(childrenOf(node)).flatMap((child) =>
    isTag(child, LIST) && !compilation.isArticle
      ? convertList(compilation, child, true)
      : inStep(compilation, child, convertContent(compilation, [child])),
  );
}

/** A quotation. A last line that starts with a dash says whose it is. */
export function convertQuote(
  compilation: Compilation,
  quoted: Content[],
  line: number,
  isLarge: boolean,
): Content {
  const parts = withoutBlanks(quoted).flatMap((node, index) =>
    isTag(node, /^(p|h[1-6])$/)
      ? [textNode(index > 0 ? '\n' : ''), jsx('br', line), ...node.children].slice(index > 0 ? 0 : 2)
      : node,
  );
  const dash = /(^|\n)\s*(?:—|―|–|--)\s*(?=[^\n]*$)/;
  const at = parts.findLastIndex(
    (node, index) =>
      node.type === 'text' &&
      (dash.exec(node.value)?.[1] === '\n' || (dash.test(node.value) && nameOf(parts[index - 1]) === 'br')),
  );
  const [before = '', , after = ''] = at < 0 ? [] : textOf([parts[at]!]).split(dash);
  const words =
    at < 0 ? parts : before ? [...parts.slice(0, at), textNode(before)] : parts.slice(0, Math.max(at - 1, 0));
  const source = at < 0 ? [] : [textNode(after), ...parts.slice(at + 1)];
  const props = {
    attribution: contentProp(convertContent(compilation, source)),
    style: isLarge ? undefined : { fontSize: '.62em', marginBottom: '1.45em' },
  };
  return jsx(importOwn(compilation, 'slides', 'Quote'), line, props, convertContent(compilation, words));
}

/** The slides package's component for an element, where it has one that takes all the element's attributes. */
function asComponent(compilation: Compilation, element: Element): Content | undefined {
  const { tagName, children } = element;
  const isBare = (node: Content) =>
    node.type === 'element' && Object.keys(node.properties).every((name) => /^(className|start)$/.test(name));
  if (compilation.isArticle || !isBare(element)) return undefined;
  if (LIST.test(tagName) && withoutBlanks(children).every(isBare))
    return convertList(compilation, element, false);
  if (tagName === 'blockquote') return convertQuote(compilation, children, lineOf(element), false);
  if (tagName === 'p')
    return standIn(compilation, 'Body', element, {}, convertContent(compilation, children));
  const level = Number(/^h([1-6])$/.exec(tagName)?.[1]);
  const props = { level: level === 2 ? undefined : level };
  return level
    ? standIn(compilation, 'Heading', element, props, convertContent(compilation, children))
    : undefined;
}

/** Plain HTML. The files that it names are imported, which takes attributes that are code. */
function asHtml(compilation: Compilation, element: Element): Content {
  const line = lineOf(element);
  const properties =
    element.tagName === 'img' ? inlineImageProperties(compilation, element) : { ...element.properties };
  const files = Object.entries(properties).filter(
    ([name, url]) =>
      (/^(src|poster)$/.test(name) && element.tagName !== 'iframe') ||
      (/^(src|href)$/.test(name) && isBeside(compilation, String(url))),
  );
  const converted = { ...element, properties, children: convertContent(compilation, element.children) };
  if (files.length === 0) return converted;
  for (const [name] of files) properties[name] = undefined;
  return withProps(
    converted,
    files.map(([name, url]) => [name, fileUrl(compilation, String(url), line)]),
  );
}

function convertFootnotes(compilation: Compilation, section: Element): Content {
  const items = section.children.filter((child) => isTag(child, LIST)).flatMap(childrenOf);
  const notes = items
    .filter((item) => isTag(item, /^li$/))
    .map((item, index) => {
      const words = withoutBlanks(childrenOf(item))
        .flatMap(childrenOf)
        .filter((node) => !(node.type === 'element' && 'dataFootnoteBackref' in node.properties));
      const { id } = item.properties;
      const content = [textNode(`${index + 1}. `), ...convertContent(compilation, words)];
      return jsx('small', lineOf(item), { id, style: { display: 'block' } }, content);
    });
  const style = compilation.isArticle ? undefined : { fontSize: '.7em', color: 'var(--sw-muted)' };
  return jsx('aside', lineOf(section), { style }, notes);
}

function convertElement(compilation: Compilation, written: Element): Content[] {
  const line = lineOf(written);
  const { 'v-click': click, 'v-clicks': clicks, ...others } = written.properties;
  const bare = { ...written, properties: others };
  if (clicks !== undefined && isTag(bare, LIST))
    return convertClicks(compilation, { ...written, children: [bare] });
  if (click !== undefined) {
    if (click !== '')
      unsupported(
        compilation,
        line,
        'Steps come in the order written, so this position has no effect.',
        'Remove it.',
      );
    if (written.tagName !== 'li') return inStep(compilation, written, convertElement(compilation, bare));
    return convertElement(compilation, {
      ...bare,
      children: [{ ...written, tagName: 'v-click', properties: {} }],
    });
  }
  const problem = problemOfTag(written);
  if (problem) {
    unsupported(compilation, line, ...problem);
    return written.tagName === 'script' ? [] : convertContent(compilation, written.children);
  }
  if ('dataFootnotes' in others) return [convertFootnotes(compilation, written)];
  // It names a heading that footnotes do not have here.
  if ('dataFootnoteRef' in others) delete others.ariaDescribedBy;
  const element = { ...written, properties: checkedProperties(compilation, bare) };
  const inner = withoutBlanks(element.children);
  if (element.tagName === 'p') {
    const [only] = inner;
    if (inner.length === 1 && isTag(only, /^img$/) && isPlainImage(compilation, only))
      return [blockImage(compilation, only)];
    const isBlock = (node: Content) => node.type === 'math' || isJsx(node) || nameOf(node) === COMPONENT_TAG;
    if (inner.every(isBlock)) return convertContent(compilation, element.children);
  }
  return [asComponent(compilation, element) ?? asHtml(compilation, element)];
}

function convertMath(compilation: Compilation, tex: string, display: boolean, line: number): Content {
  compilation.imports.set(MATH_STYLES, new Map());
  const result = typeset(tex, display);
  const props = { display: display || undefined, typeset: result };
  // A built page needs only the MathML. A JSON document is written from a development build, and holds the TeX.
  const keepsTex = 'error' in result || compilation.development;
  return jsx(importOwn(compilation, 'slides', 'Math'), line, props, keepsTex ? [textNode(tex)] : []);
}

function convertNode(compilation: Compilation, node: Content): Content[] {
  const name = nameOf(node);
  if (name === 'v-click' || name === 'v-clicks') {
    const options = node.type === 'element' ? Object.keys(node.properties) : [];
    if (options.length > 0)
      unsupported(
        compilation,
        lineOf(node),
        `"${options.join(' ')}" has no effect on <${name}>.`,
        'Remove it: steps come in the order written.',
      );
    if (name === 'v-clicks') return convertClicks(compilation, node);
    return inStep(compilation, node, convertContent(compilation, childrenOf(node)));
  }
  if (isJsx(node)) return [{ ...node, children: convertContent(compilation, node.children) }];
  if (node.type === 'element') return convertElement(compilation, node);
  if (node.type === 'text' && node.value.startsWith('<<< '))
    unsupported(compilation, lineOf(node), 'Code is not read from other files.', 'Paste it in a fence.');
  if (node.type === 'code') return convertFence(compilation, node);
  if (node.type === 'math' || node.type === 'inlineMath') {
    if (node.type === 'math' && node.meta)
      unsupported(compilation, lineOf(node), `"${node.meta}" has no effect on a formula.`, 'Remove it.');
    return [convertMath(compilation, node.value, node.type === 'math', lineOf(node))];
  }
  return node.type === 'comment' ? [] : [node];
}

const isBlockNode = (node: Content | undefined): boolean =>
  !node || isTag(node, BLOCK) || /^(code|mdxJsxFlowElement)$/.test(node.type);

/** Turns parsed Markdown into the components and HTML that one would have written for it. */
export function convertContent(compilation: Compilation, nodes: readonly Content[]): Content[] {
  return nodes.flatMap((node, index) => {
    const isBetweenBlocks =
      node.type === 'text' &&
      /^\n+$/.test(node.value) &&
      (isBlockNode(nodes[index - 1]) || isBlockNode(nodes[index + 1]));
    return isBetweenBlocks ? [] : convertNode(compilation, node);
  });
}
