/**
 * A ref that makes React's reordering of a node's children keep their state. React takes a child out and puts it
 * back, which reloads its frames and forgets where it was scrolled to; `moveBefore`, where a browser has it, does not.
 */
export function moveChildrenInPlace(parent: HTMLElement | null): void {
  if (!parent?.moveBefore) return;
  parent.insertBefore = (child, next) => {
    if (child.parentNode === parent && parent.isConnected) parent.moveBefore(child, next);
    else Node.prototype.insertBefore.call(parent, child, next);
    return child;
  };
  parent.appendChild = (child) => parent.insertBefore(child, null);
}
