import { cloneElement } from 'react';
import { createRoot } from 'react-dom/client';

/** Shows a player, and gives its handle once it is ready. `onMounted` is given it before the first frame. */
export async function mount(player, onMounted) {
  const engine = await new Promise((resolve) =>
    createRoot(document.querySelector('#root')).render(
      cloneElement(player, { ref: (handle) => void resolve(handle) }),
    ),
  );
  onMounted?.(engine);
  await engine.ready;
  return engine;
}
