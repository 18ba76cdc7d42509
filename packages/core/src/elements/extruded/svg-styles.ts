/** The attribute that holds CSS's `transform`, whose units and origin are not those of SVG's. */
export const CSS_TRANSFORM = 'data-css-transform';

const PROPERTIES = `fill fill-rule fill-opacity opacity visibility display color stop-color stop-opacity
stroke stroke-width stroke-opacity stroke-linejoin stroke-linecap stroke-miterlimit stroke-dasharray
paint-order clip-path clip-rule mask transform`.split(/\s/);

/** More than any selector's specificity. */
const INLINE = 1e6;

interface Rule {
  readonly elements: readonly Element[];
  readonly style: CSSStyleDeclaration;
  readonly specificity: number;
}

/** Ids count before classes and attributes, and those before tags. */
function specificityOf(selector: string): number {
  const plain = selector.replace(/\[[^\]]*\]/g, '.');
  const count = (pattern: RegExp) => plain.match(pattern)?.length ?? 0;
  return count(/#/g) * 1e4 + count(/[.:]/g) * 100 + count(/(^|[\s>+~])[a-z]/gi);
}

function sheetRules(root: Element): Rule[] {
  // A sheet that is made this way follows no `@import`, and is never applied to the page.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync([...root.querySelectorAll('style')].map(({ textContent }) => textContent).join('\n'));
  return [...sheet.cssRules]
    .filter((rule) => rule instanceof CSSStyleRule)
    .flatMap(({ selectorText, style }) =>
      // A comma inside brackets does not end a selector.
      (/[[(]/.test(selectorText) ? [selectorText] : selectorText.split(',')).map((selector) => ({
        elements: [...root.ownerDocument.querySelectorAll(selector)],
        style,
        specificity: specificityOf(selector),
      })),
    );
}

function inlineRule(element: Element): Rule {
  const { style } = document.createElement('div');
  style.cssText = element.getAttribute('style')!;
  return { elements: [element], style, specificity: INLINE };
}

/** A variable is set by the page that a logo is written for, so the file has only its fallback. */
const withoutVariable = (value: string): string => value.replace(/^var\([^,]*,\s*(.+)\)$/, '$1');

/** Writes what style sheets and `style` attributes say as plain attributes, in the order of CSS's cascade. */
export function inlineStyles(root: Element): void {
  const rules = [...sheetRules(root), ...[...root.ownerDocument.querySelectorAll('[style]')].map(inlineRule)];
  rules.sort((a, b) => a.specificity - b.specificity);
  for (const priority of ['', 'important']) {
    for (const { elements, style } of rules) {
      for (const name of PROPERTIES) {
        const value = withoutVariable(style.getPropertyValue(name));
        if (!value || style.getPropertyPriority(name) !== priority) continue;
        for (const element of elements)
          element.setAttribute(name === 'transform' ? CSS_TRANSFORM : name, value);
      }
    }
  }
}
