type Events = WindowEventMap & DocumentEventMap & HTMLElementEventMap;

/** Adds a DOM listener, and returns the function that removes it. */
export function listen<
  Type extends keyof Events | 'webglcontextlost' | 'webglcontextrestored' | 'loadingdone',
>(
  target: EventTarget,
  type: Type,
  listener: (event: Type extends keyof Events ? Events[Type] : Event) => void,
  options?: AddEventListenerOptions,
): () => void {
  target.addEventListener(type, listener as EventListener, options);
  return () => target.removeEventListener(type, listener as EventListener, options);
}
