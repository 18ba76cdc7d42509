/** As a `ref`, scrolls an element into view when it is given. */
export const reveal = (node: Element | null): void =>
  void node?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
