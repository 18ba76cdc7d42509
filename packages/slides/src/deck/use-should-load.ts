import { useSlide } from './slide-state.ts';
import { Store, useStore } from './store.ts';

const ALWAYS = new Store<boolean | undefined>(true);

/** Whether content should load what it needs: its slide is near, or it is on no slide. */
export function useShouldLoad(): boolean {
  return useStore(useSlide()?.near ?? ALWAYS) === true;
}
