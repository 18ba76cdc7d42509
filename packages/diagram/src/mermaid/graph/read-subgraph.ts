import { readLabel } from '../read-label.ts';
import type { GraphReader } from './graph-reader.ts';

const SUBGRAPH = /subgraph(?![^\s;])((?:"[^"]*"|\[[^\]"\n]*\]|[^\n;%]|%(?!%))*)/y;

function openSubgraph(reader: GraphReader, heading: string): void {
  const [, name = '', className] = /^([^]*?)(?::::([\w-]+))?$/.exec(heading.trim())!;
  const [, id, title = name] = /^([^"[]*?)\s*\[([^]*)\]$/.exec(name) ?? [];
  const label = readLabel(title, reader.scanner.report, true);
  // A title of several words names nothing, so two such subgraphs are two.
  const isId = id || /^\S+$/.test(label.label);
  let unique = id || label.label.replace(/\s+/g, ' ') || 'subgraph';
  for (let copy = 2, base = unique; !isId && reader.graph.vertices.has(unique); copy++)
    unique = `${base} ${copy}`;
  const group = reader.mention(unique);
  if (id || group.props.label === undefined) Object.assign(group.props, label);
  if (className) group.classes.push(className);
  reader.openGroup(group);
}

/** Reads the first or the last line of a subgraph, if one comes next. */
export function readSubgraph(reader: GraphReader): boolean {
  const heading = reader.scanner.take(SUBGRAPH)?.[1];
  if (heading !== undefined) openSubgraph(reader, heading);
  else if (reader.scanner.take(/end(?=[^\S\n]*(;|%%|\n|$))/y)) reader.closeGroup();
  else return false;
  return true;
}
