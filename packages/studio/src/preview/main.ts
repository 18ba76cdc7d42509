import { Preview } from './preview.ts';

/** The editor shows mistakes and takes the pointer itself. */
const STYLES =
  'html{scrollbar-width:none}.sw-diagnostics,.sw-pause,vite-error-overlay{display:none!important}';

function inPageOrder(first: Preview, second: Preview): number {
  const [a, b] = [first.engine.surface.node.value, second.engine.surface.node.value];
  if (!a || !b) return 0;
  return a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** Tells the editor, through the frame that holds this page, of the page's stories whenever one changes. */
function connect(frame: Element): void {
  const stories = new Set<Preview>();
  const announce = () =>
    frame.dispatchEvent(new CustomEvent('previews', { detail: [...stories].sort(inPageOrder) }));
  document.head.append(Object.assign(document.createElement('style'), { textContent: STYLES }));
  addEventListener('scenewright:mount', ({ detail: engine }) => {
    // The editor checks what is typed with this page's kinds, before any story has it.
    engine.loadAllColors().catch(reportError);
    const preview: Preview = new Preview(engine, () => {
      // An engine that has never had a scene is only the page round others.
      if (preview.story?.scenes.length) stories.add(preview);
      if (!stories.has(preview)) return;
      if (!preview.story) stories.delete(preview);
      announce();
    });
  });
  addEventListener('error', ({ message }) =>
    frame.dispatchEvent(new CustomEvent('failure', { detail: message })),
  );
  addEventListener('pagehide', () => {
    stories.clear();
    announce();
  });
}

if (frameElement) connect(frameElement);
