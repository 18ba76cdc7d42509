import { createRoot } from 'react-dom/client';
import { StoreContext } from './editor-context.ts';
import { Inspector } from './inspector/inspector.tsx';
import type { State } from './model/state.ts';
import { Store } from './model/store.ts';
import { QuestionDialog } from './panels/question-dialog.tsx';
import { SceneStrip } from './panels/scene-strip.tsx';
import { Sidebar } from './panels/sidebar.tsx';
import { Toolbar } from './panels/toolbar.tsx';
import { onShortcut } from './shortcuts.ts';
import { Viewport } from './viewport/viewport.tsx';

const VIEW_KEY = 'scenewright-studio-view-1';

const store = new Store();
store.set(JSON.parse(sessionStorage.getItem(VIEW_KEY) ?? '{}') as Partial<State>);
store.listen();
addEventListener('pagehide', () => {
  const { storyIndex, sceneId, selection, size, snap } = store.state;
  sessionStorage.setItem(VIEW_KEY, JSON.stringify({ storyIndex, sceneId, selection, size, snap }));
});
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
