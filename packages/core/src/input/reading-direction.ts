const MIRRORED: Readonly<Record<string, string>> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' };

export const isRightToLeft = (node: Element | null | undefined): boolean =>
  node ? getComputedStyle(node).direction === 'rtl' : false;

/** The key that means on a left-to-right page what `key` means at `node`. */
export const keyAsRead = (key: string, node: Element | null | undefined): string =>
  key in MIRRORED && isRightToLeft(node) ? MIRRORED[key]! : key;
