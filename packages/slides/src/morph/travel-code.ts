import { matchTokens, type CodeToken } from './match-tokens.ts';
import { between, fontSizeOf, type MorphLayer } from './morph-layer.ts';
import { travel, type Twins } from './travel.ts';

/** Each token is an element that is styled on every frame. Code with more travels as one block. */
const MAX_TOKENS = 2000;

const TOKEN = /[\p{L}\p{N}\p{M}_$]+|[^\s\p{L}\p{N}\p{M}_$\p{ASCII}]+|[=!<>&|+*?-]+|\S/gu;

interface SeenToken extends CodeToken {
  readonly box: DOMRect;
  readonly color: string;
}

/** `undefined` if there are too many. */
function tokensOf(code: Element, layer: MorphLayer): SeenToken[] | undefined {
  const tokens: SeenToken[] = [];
  const range = new Range();
  for (const [line, node] of code.querySelectorAll('.sw-line').entries()) {
    const runs = document.createNodeIterator(node, NodeFilter.SHOW_TEXT);
    for (let run = runs.nextNode(); run; run = runs.nextNode()) {
      const { color } = getComputedStyle(run.parentElement!);
      for (const { 0: text, index } of run.nodeValue!.matchAll(TOKEN)) {
        range.setStart(run, index);
        range.setEnd(run, index + text.length);
        const box = layer.locate(range.getClientRects()[0] ?? new DOMRect());
        if (tokens.push({ text, line, color, box }) > MAX_TOKENS) return undefined;
      }
    }
  }
  return tokens;
}

/** Where a token would be if it kept its place in the block, as that moves from `from` to `to`. */
function carried({ x, y }: DOMRect, from: DOMRect, to: DOMRect, growth: number): DOMRect {
  return new DOMRect(to.x + (x - from.x) * growth, to.y + (y - from.y) * growth);
}

/** Has the panel of one `Code` travel to another's. The tokens that both have move, and the others fade. */
export function travelCode(twins: Twins, layer: MorphLayer): void {
  const [from, to] = twins;
  const [before, after] = [tokensOf(from, layer), tokensOf(to, layer)];
  const panels = travel(twins, layer);
  if (!before || !after) return;
  const [start, end] = [layer.locate(from.getBoundingClientRect()), layer.locate(to.getBoundingClientRect())];
  const growth = fontSizeOf(to) / fontSizeOf(from);
  const { fontFamily, fontSize, fontWeight } = getComputedStyle(from);
  const group = layer.addGroup();
  panels.className = 'sw-morph-panels';
  group.className = 'sw-morph-tokens';
  Object.assign(group.style, { fontFamily, fontSize, fontWeight });
  group.style.setProperty('--sw-growth', between('1', String(growth)));
  const lineHeight = before[0]?.box.height ?? (after[0]?.box.height ?? 0) / growth;
  group.style.lineHeight = `${lineHeight}px`;

  function add(text: string, first: DOMRect, last: DOMRect, color: string, className = ''): void {
    const span = Object.assign(document.createElement('span'), { textContent: text, className });
    Object.assign(span.style, {
      color,
      translate: `${between(first.x, last.x)} ${between(first.y, last.y)}`,
    });
    group.append(span);
  }

  const matches = matchTokens(before, after);
  const kept = new Set(matches.values());
  for (const token of before) {
    const { text, box, color } = token;
    const twin = matches.get(token);
    if (twin)
      add(text, box, twin.box, `color-mix(in oklab,${color},${twin.color} calc(var(--sw-fade)*100%))`);
    else add(text, box, carried(box, start, end, growth), color, 'sw-leaving');
  }
  for (const { text, box, color } of after.filter((token) => !kept.has(token)))
    add(text, carried(box, end, start, 1 / growth), box, color, 'sw-coming');
}
