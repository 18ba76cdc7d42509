import { listen } from '../base/listen.ts';

/** Styles for the author's bare tags. It comes before every layer of the page, so that any rule there wins. */
export const TEXT_LAYER = 'scenewright-text';
/** Styles for our own parts. It comes after the page's reset, and before its components and utilities. */
const PARTS_LAYER = 'scenewright';
const RESET = /(^|[-_])(base|reset|preflight|normalize)$/;
const TAILWIND_LAYERS = ['properties', 'theme', 'base'];

/**
 * Puts flat rules in our layer. There they would lose to an unlayered reset such as Bootstrap's, so each rule is
 * repeated outside it with `revert-layer` for its values: where that outranks the reset, the layers decide.
 */
export function inPartsLayer(css: string): string {
  const guards = css.replace(/(?<start>[{;][\w-]+:)[^;{}]+(?=[;}])/g, '$<start>revert-layer');
  return `@layer ${TEXT_LAYER};@layer ${PARTS_LAYER}{${css}}${guards}`;
}

/** A sheet from another origin keeps its rules to itself. */
function rulesOf(sheet: CSSStyleSheet | null): CSSRule[] {
  try {
    return [...(sheet?.cssRules ?? [])];
  } catch {
    return [];
  }
}

function layersIn(sheet: CSSStyleSheet | null): string[] {
  return rulesOf(sheet).flatMap((rule) => {
    if (rule instanceof CSSImportRule) return rule.layerName ?? layersIn(rule.styleSheet);
    if (rule instanceof CSSLayerStatementRule) return rule.nameList;
    return rule instanceof CSSLayerBlockRule ? rule.name : [];
  });
}

/** The page's layers up to its reset, in its own order, with ours on either side. */
export function layerOrderOf(named: readonly string[]): string[] {
  const names = [...new Set(named.map((name) => name.split('.')[0]!))].filter(
    (name) => name !== '' && name !== TEXT_LAYER,
  );
  if (names.includes(PARTS_LAYER)) return [TEXT_LAYER, ...names];
  return [TEXT_LAYER, ...names.slice(0, names.findLastIndex((name) => RESET.test(name)) + 1), PARTS_LAYER];
}

function orderAmong(sheets: readonly CSSStyleSheet[]): string[] {
  const names = sheets.flatMap(layersIn).filter((name) => name !== TEXT_LAYER);
  const isUnreadTailwind =
    names.length === 0 &&
    getComputedStyle(document.documentElement).getPropertyValue('--default-font-family');
  return layerOrderOf(isUnreadTailwind ? TAILWIND_LAYERS : names);
}

const STATEMENT = 'style[data-sw-layers]';
/** A built page's first scene has copies of them. */
const OWN_SHEETS = `${STATEMENT},[data-href*=scenewright],[data-sw-first]>style`;

/** Layers rank by where they are first named, so this names them at the start of the head. */
function writeOrder(): void {
  const pages = [...document.styleSheets].filter(
    ({ ownerNode }) => !(ownerNode instanceof Element && ownerNode.matches(OWN_SHEETS)),
  );
  const names = orderAmong(pages).map((name) => CSS.escape(name));
  // Chrome keeps the styles that it has worked out, unless a rule that matches them changes along with the order.
  const text = `@layer ${names.join()};@layer ${TEXT_LAYER}{[class*=sw-]{--sw-layers:${names.length}}}`;
  const statement = document.querySelector(STATEMENT) ?? document.createElement('style');
  statement.toggleAttribute('data-sw-layers', true);
  if (statement.textContent !== text) statement.textContent = text;
  if (document.head.firstChild !== statement) document.head.prepend(statement);
}

/** Ranks our layers among the page's, now and whenever a style sheet arrives. Returns the function that stops. */
export function orderLayers(): (() => void) | undefined {
  // Test environments such as jsdom have no layers.
  if (typeof CSSLayerBlockRule === 'undefined') return undefined;
  function onLoad({ target }: Event): void {
    if (target instanceof Element && target.matches(`link[rel~=stylesheet],style:not(${STATEMENT})`))
      writeOrder();
  }
  writeOrder();
  return listen(document, 'load', onLoad, { capture: true });
}
