/** Follows a link as a click on an anchor would, new-tab keys included. */
export function follow(href: string, { ctrlKey, metaKey, shiftKey }: MouseEvent): void {
  if (ctrlKey || metaKey || shiftKey) window.open(href, '_blank', 'noopener');
  else location.assign(href);
}
