/** Hides the page round the stage and the player's own controls, and gives print one page's worth to lay out. */
const CSS = `
html,body{height:100%!important;overflow:hidden!important}
body{visibility:hidden}
[data-sw-lifted]{visibility:visible;position:fixed!important;margin:0!important;padding:0!important;border:0!important;border-radius:0!important;box-shadow:none!important;min-width:0!important;min-height:0!important;max-width:none!important;max-height:none!important;opacity:1!important;transform:none!important;overflow:clip!important}
:where([data-sw-lifted]){color:inherit;background:none}
[data-sw-lifted]::backdrop{visibility:visible;background:var(--sw-behind)}
.sw-controls,.sw-pause,.sw-loading,.sw-diagnostics,.sw-deck-chrome,.sw-deck-announcer{display:none!important}
`;

const sheet = new CSSStyleSheet();
let lifted: HTMLElement | undefined;

/** The proportions that a stage keeps in any window, if it is in an `EngineARContainer`. */
export function aspectOf(layer: HTMLElement): number | undefined {
  const box = layer.closest('.sw-frame > *');
  const [width, height = 1] = box ? getComputedStyle(box).aspectRatio.split('/').map(Number) : [];
  return width && width / height;
}

function colorBehind(node: Element | null): string {
  if (!node) return 'transparent';
  const { backgroundColor } = getComputedStyle(node);
  return backgroundColor === 'rgba(0, 0, 0, 0)' ? colorBehind(node.parentElement) : backgroundColor;
}

/**
 * Makes an engine's stage fill the window, wherever it is on its page. The browser's top layer does that without
 * moving it in the document, so the page's styles still apply. Returns whether it was not there already.
 */
export function liftStage(layer: HTMLElement): boolean {
  const stage = layer.parentElement!;
  if (stage === lifted) return false;
  if (!lifted) {
    sheet.replaceSync(CSS);
    document.adoptedStyleSheets.push(sheet);
  }
  lifted?.hidePopover();
  lifted?.removeAttribute('data-sw-lifted');
  lifted = stage;

  const aspect = aspectOf(layer) ?? innerWidth / innerHeight;
  const width = Math.round(Math.min(innerWidth, innerHeight * aspect));
  const height = Math.round(Math.min(innerHeight, innerWidth / aspect));
  const [left, top] = [Math.round((innerWidth - width) / 2), Math.round((innerHeight - height) / 2)];
  // In pixels, as a printed page with notes is taller than the window.
  for (const [name, pixels] of Object.entries({ left, top, width, height }))
    stage.style.setProperty(name, `${pixels}px`, 'important');
  stage.style.setProperty('--sw-behind', colorBehind(stage));
  stage.toggleAttribute('data-sw-lifted', true);
  stage.popover = 'manual';
  stage.showPopover();
  return true;
}
