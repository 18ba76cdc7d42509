// These run in the page, so each uses nothing from outside itself.

/** Mermaid's picture of a flowchart, with its default settings. Other kinds of diagram give `undefined`. */
export async function drawWithMermaid(text) {
  const { mermaid } = globalThis;
  mermaid.initialize({ startOnLoad: false });
  if (!mermaid.detectType(text).startsWith('flowchart')) return undefined;
  return (await mermaid.render('flowchart', text)).svg;
}

/** Fits an SVG document to the window, and reads the size of each node's text and the course of each edge, in pixels. */
export async function showAndMeasure({ svg, nodes, edges }) {
  document.body.innerHTML = svg;
  const fitted = { display: 'block', width: '100vw', height: '100vh', maxWidth: 'none' };
  Object.assign(document.querySelector('svg').style, fitted);
  await document.fonts.ready;

  const textSizes = [...document.querySelectorAll(nodes)].flatMap((node) => {
    const text = node.querySelector('text');
    return text?.textContent.trim()
      ? parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a
      : [];
  });
  const lines = [...document.querySelectorAll(edges)].flatMap((edge) => {
    const path = edge.querySelector('path');
    if (!path) return [];
    const [length, matrix] = [path.getTotalLength(), path.getScreenCTM()];
    const steps = Math.ceil((length * matrix.a) / 3) || 1;
    const points = Array.from({ length: steps + 1 }, (_, step) => {
      const { x, y } = path.getPointAtLength((length * step) / steps).matrixTransform(matrix);
      return [x, y];
    });
    return [points];
  });
  return { count: document.querySelectorAll(nodes).length, textSizes, lines };
}
