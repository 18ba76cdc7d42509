/** Elements to take one picture of: whole, or only what they paint round their content. */
export interface Drawing {
  readonly elements: Element[];
  readonly isWhole: boolean;
}

/** A layer's `!important` wins over any that the story's own styles have outside one. */
const CSS = `@layer sw-alone{
*,::before,::after{transition:none!important}
html,body{background:none!important;color-scheme:light!important}
[data-sw-lifted],[data-sw-lifted] :not(svg *,[data-sw-alone=whole] *){visibility:hidden!important}
:root:root [data-sw-alone][data-sw-alone]{visibility:visible!important}
[data-sw-lifted]:not([data-sw-alone])::backdrop,li[data-sw-alone=paint]::before{visibility:hidden!important}
[data-sw-alone=paint]{-webkit-text-fill-color:transparent!important;text-decoration:none!important;text-shadow:none!important;list-style:none!important}
[data-sw-alone=paint]::before,[data-sw-alone=paint]::after{-webkit-text-fill-color:currentcolor}
}`;

const sheet = new CSSStyleSheet();

/** Hides all but some drawings, on a clear page. With none, it shows everything again. */
export function showAlone(drawings: readonly Drawing[]): void {
  if (!document.adoptedStyleSheets.includes(sheet)) document.adoptedStyleSheets.push(sheet);
  for (const element of document.querySelectorAll('[data-sw-alone]'))
    element.removeAttribute('data-sw-alone');
  for (const { elements, isWhole } of drawings)
    for (const element of elements) element.setAttribute('data-sw-alone', isWhole ? 'whole' : 'paint');
  // The page behind the stage is part of the background.
  const showsStage = document.querySelector('[data-sw-lifted][data-sw-alone]') !== null;
  sheet.replaceSync(showsStage ? CSS.replace(/^html,body.*$/m, '') : CSS);
  if (drawings.length > 0) return;
  // Styles are worked out once with no transitions, or what was hidden would fade in.
  sheet.replaceSync('*{transition:none!important}');
  document.getAnimations();
  sheet.replaceSync('');
}
