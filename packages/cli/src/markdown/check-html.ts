import type { Element } from 'hast';
import { toEstree } from 'hast-util-to-estree';
import { unsupported, type Compilation } from './compilation.ts';
import { lineOf } from './jsx-nodes.ts';
import { COMPONENT_TAG } from './stray-tags.ts';

type Unsupported = [message: string, fix: string];

const URL_PROPERTIES = ['href', 'src', 'action', 'formAction', 'data', 'xLinkHref'];

/** The commonest classes of UnoCSS and Tailwind, which Slidev has built in. */
const UTILITY_CLASS =
  /^(grid|flex|absolute|relative|(grid|flex|text|font|bg|gap|items|justify|opacity|border|abs|top|left|right|bottom|[wh]|-?[mp][trblxy]?)-.+|rounded.*|shadow.*)$/;

/** Warns of classes that look like utilities, and that no style of the file defines. */
export function checkClasses(compilation: Compilation, classes: string, line: number): void {
  const missing = classes
    .split(/\s+/)
    .filter((name) => UTILITY_CLASS.test(name) && !compilation.text.includes(`.${name}`));
  // An app, or a style sheet that MDX imports, may well define them.
  if (missing.length === 0 || !compilation.isPage || compilation.isMdx) return;
  const message = `Utility classes are not built in, so "${missing.join(' ')}" has no effect.`;
  unsupported(compilation, line, message, 'Use a layout, a style attribute, or a <style> element.');
}

function isValidStyle(style: unknown): boolean {
  try {
    toEstree({ type: 'element', tagName: 'p', properties: { style: String(style) }, children: [] });
    return true;
  } catch {
    return false;
  }
}

function runsScript({ tagName }: Element, name: string, value: unknown): boolean {
  // A browser passes over spaces and control characters in a scheme.
  const text = String(value).replace(/[\0- ]/g, '');
  const schemes = /^(iframe|frame|object|embed)$/.test(tagName) ? /^(javascript|data):/i : /^javascript:/i;
  if (URL_PROPERTIES.includes(name)) return schemes.test(text);
  // An SVG animation could give a link any address.
  if (name === 'attributeName') return /href$/i.test(text);
  return /^on[a-z]/i.test(name) || name === 'srcDoc';
}

/** Why an element is left out, if it is. */
export function problemOfTag({ tagName, properties }: Element): Unsupported | undefined {
  // The HTML parser takes almost any name, and React throws on one that is no tag's.
  if (tagName === COMPONENT_TAG || tagName === 'script' || !/^[a-z][\w:-]*$/i.test(tagName)) {
    const name = tagName === COMPONENT_TAG ? String(properties.name) : tagName;
    return [
      `<${name}> is left out, since an .md file runs no code.`,
      'Remove it, or use a React component in an .mdx file.',
    ];
  }
  if (tagName === 'base' || (tagName === 'meta' && 'httpEquiv' in properties))
    return [`<${tagName}> is left out, since it would change the whole page.`, 'Remove it.'];
  return undefined;
}

function problemOf(element: Element, name: string, value: unknown): Unsupported | undefined {
  if (/^(v-|[:@#])/.test(name))
    return [`Vue's "${name}" has no effect.`, 'Use <v-click> for a step, or a component in an .mdx file.'];
  if (runsScript(element, name, value))
    return [`"${name}" is left out, since Markdown runs no script.`, 'Use a component in an .mdx file.'];
  if (name === 'style' && !isValidStyle(value))
    return ['This style is not CSS.', 'Write it as "name: value; …".'];
  if (!/^[a-z][\w-]*$/i.test(name) || /^(ref|key|children)$/.test(name))
    return [`The attribute "${name}" has no effect.`, 'Remove it.'];
  return undefined;
}

/** An HTML element's properties, without those that would run script or that React could not take. */
export function checkedProperties(compilation: Compilation, element: Element): Element['properties'] {
  const { className } = element.properties;
  if (Array.isArray(className)) checkClasses(compilation, className.join(' '), lineOf(element));
  const kept = Object.entries(element.properties).filter(([name, value]) => {
    const problem = problemOf(element, name, value);
    if (problem) unsupported(compilation, lineOf(element), ...problem);
    return !problem;
  });
  return Object.fromEntries(kept);
}
