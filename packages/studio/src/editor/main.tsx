import { createRoot } from 'react-dom/client';
import { StoreContext } from './editor-context.ts';
import { Inspector } from './inspector/inspector.tsx';
import { Store } from './model/store.ts';
import { readStoredView, writeStoredView } from './model/stored-view.ts';
import { QuestionDialog } from './panels/question-dialog.tsx';
import { SceneStrip } from './panels/scene-strip.tsx';
import { Sidebar } from './panels/sidebar.tsx';
import { Toolbar } from './panels/toolbar.tsx';
import { onShortcut } from './shortcuts.ts';
import { Viewport } from './viewport/viewport.tsx';

const store = new Store();
store.set(readStoredView());
store.listen();
addEventListener('pagehide', () => writeStoredView(store.state));
addEventListener('keydown', (event) => onShortcut(store, event));

createRoot(document.getElementById('root')!).render(
  <StoreContext value={store}>
    <Toolbar />
    <Sidebar />
    <Viewport />
    <Inspector />
    <SceneStrip />
    <QuestionDialog />
  </StoreContext>,
);
