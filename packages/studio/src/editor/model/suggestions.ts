import type { PropKind, ReferenceHint } from '@scenewright/compiler';
import { idWithin, pathsUnder, scopeOf } from '../../story/ids.ts';
import { isConnection, pathTo, type Item } from './outline.ts';
import { selectedOf, type State } from './state.ts';

/** The ids that a reference at or under `owner` can name: the last selected first, then the last written. */
function idsInReach(state: State, owner: Item, hint: ReferenceHint): string[] {
  const scope = scopeOf(pathTo(owner), hint);
  if (!scope) return [];
  const written = pathsUnder(scope.children).map((path) => path.at(-1) as Item);
  const likely = [...written, ...selectedOf(state).filter((item) => written.includes(item))];
  const named = likely.filter((item) => item.ownId !== undefined && !isConnection(item));
  return [...new Set(named.reverse().map((item) => idWithin(pathTo(item), scope)))];
}

export const suggestsFiles = ({ loader, hint }: PropKind): boolean => Boolean(loader ?? hint.extensions);

function filesFor({ files }: State, kind: PropKind): readonly string[] {
  const { extensions } = kind.hint;
  if (!extensions) return kind.loader ? files : [];
  return files.filter((file) => extensions.some((one) => file.toLowerCase().endsWith(one.toLowerCase())));
}

/** The values to offer for a prop of `owner`, or of a new element under it. */
export function suggestionsFor(state: State, owner: Item | undefined, kind: PropKind): string[] {
  const { suggestions = [], options = [], reference } = kind.hint;
  const ids = owner && reference ? idsInReach(state, owner, reference) : [];
  return [...suggestions, ...options, ...ids, ...filesFor(state, kind)];
}
