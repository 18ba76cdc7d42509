const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'] as const;
const BLOCKS = `${HEADINGS.join()},p,li,dt,dd,tr,pre,figcaption,blockquote,div,button`;
const UNREAD = 'style,script,template,[hidden],[aria-hidden=true]';

/** A heading or a paragraph, as plain text. */
export interface Line {
  readonly Tag: (typeof HEADINGS)[number] | 'p';
  text: string;
}

/** What a screen reader would say of some DOM: its headings, its text and its images' descriptions, in order. */
export function transcribe(root: Element): Line[] {
  const lines: Line[] = [{ Tag: 'p', text: '' }];

  function read(node: Node): void {
    if (node instanceof Text) lines.at(-1)!.text += node.data;
    if (!(node instanceof Element) || node.matches(UNREAD)) return;
    if (node.matches('img,br,td,th')) lines.at(-1)!.text += ` ${node.getAttribute('alt') ?? ''} `;
    const isBlock = node.matches(BLOCKS);
    if (isBlock) lines.push({ Tag: HEADINGS.find((tag) => tag === node.localName) ?? 'p', text: '' });
    node.childNodes.forEach(read);
    if (isBlock) lines.push({ Tag: 'p', text: '' });
  }

  read(root);
  return lines.filter(({ text }) => text.trim() !== '');
}
