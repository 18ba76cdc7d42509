import type { StarterElement } from '@scenewright/compiler';
import type { Literal, NewElement } from '../../source/edit.ts';

/** A starter's JSX as an edit takes it, each component with the module to import it from. A tag in lower case is HTML. */
export function toNewElement(element: StarterElement, fallback: string | undefined): NewElement {
  const given = Object.entries(element.props ?? {}).filter(
    (prop): prop is [string, Literal] => prop[1] !== undefined,
  );
  return {
    name: element.name,
    props: Object.fromEntries(given),
    from: element.from ?? (/^[a-z]/.test(element.name) ? undefined : fallback),
    children: element.children?.map((one) => (typeof one === 'string' ? one : toNewElement(one, fallback))),
  };
}
