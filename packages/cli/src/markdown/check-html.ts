import type { Element } from 'hast';
import { toEstree } from 'hast-util-to-estree';
import { unsupported, type Compilation } from './compilation.ts';
import { lineOf } from './jsx-nodes.ts';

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

function problemOf(name: string, value: unknown): [message: string, fix: string] | undefined {
  if (/^(v-|[:@#])/.test(name))
    return [`Vue's "${name}" has no effect.`, 'Use <v-click> for a step, or a component in an .mdx file.'];
  const isScriptUrl =
    URL_PROPERTIES.includes(name) && /^javascript:/i.test(String(value).replace(/[\0- ]/g, ''));
  if (/^on[a-z]/i.test(name) || name === 'srcDoc' || isScriptUrl)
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
    const problem = problemOf(name, value);
    if (problem) unsupported(compilation, lineOf(element), ...problem);
    return !problem;
  });
  return Object.fromEntries(kept);
}
