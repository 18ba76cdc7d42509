/** A page with an empty `#root`, which runs what `bundle` made. */
export const PAGE_HTML = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Fixture</title>
<meta name="viewport" content="width=device-width,initial-scale=1"><style>body{margin:0}</style>
<div id="root"></div><script type="module" src="/entry.js"></script></html>`;
