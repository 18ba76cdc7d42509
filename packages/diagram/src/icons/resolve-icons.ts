import { describeError, type ExpandContext, type Problem } from '@scenewright/core';
import { cachedOrComputed } from '../stored-results.ts';
import type { Namespace } from './pack-index.ts';

/** The icons of a namespace of your own: URLs or SVG markup by name, or a function that gives one for a name. */
export type IconSet = Readonly<Record<string, string>> | ((name: string) => string | undefined);

export interface Icon {
  /** As it was written. */
  readonly name: string;
  readonly src: string;
  /** It has one colour, which the theme gives. */
  readonly tinted: boolean;
}

/** An element that may have an icon. */
interface IconBearer {
  readonly props: { readonly icon?: string | undefined };
  report(problem: Problem): void;
}

/** The sets of one colour. */
const TINTED: readonly Namespace[] = ['ui', 'net', 'security', 'data'];
const BUILT_IN: readonly Namespace[] = ['aws', 'azure', 'gcp', 'k8s', 'tech', ...TINTED];
/** A `data:` URL has a comma, and a name has none. */
const NAMED = /^(?!https?:|data:[^,]*,|blob:|file:)([\w-]+):(.*)$/i;

function fromSet(set: IconSet, name: string): string | undefined {
  const given = typeof set === 'function' ? set(name) : Object.hasOwn(set, name) ? set[name] : undefined;
  return given?.trimStart().startsWith('<') ? `data:image/svg+xml,${encodeURIComponent(given)}` : given;
}

const unknownIcon = (icon: string, fix: string): Problem => ({
  code: 'unknown-icon',
  severity: 'warning',
  message: `icon="${icon}" names no icon, so none is shown.`,
  fix,
});

/** Finds the icons that a diagram uses, and reports those that it cannot. Gives the icon of each member. */
export async function resolveIcons<Member extends IconBearer>(
  members: readonly Member[],
  sets: Readonly<Record<string, IconSet>>,
  context: ExpandContext,
): Promise<(member: Member) => Icon | undefined> {
  const results = new Map<string, Icon | Problem>();
  const packed = new Map<Namespace, string[]>();

  for (const icon of new Set(members.flatMap(({ props }) => props.icon ?? []))) {
    const [, namespace, name = ''] = NAMED.exec(icon) ?? [];
    const set = namespace !== undefined && Object.hasOwn(sets, namespace) ? sets[namespace] : undefined;
    const builtIn = BUILT_IN.find((other) => other === namespace);
    const src = set ? fromSet(set, name) : namespace === undefined && /[./]/.test(icon) ? icon : undefined;
    if (src) results.set(icon, { name: icon, src, tinted: false });
    else if (builtIn) packed.set(builtIn, [...(packed.get(builtIn) ?? []), name].sort());
    else {
      const fix = await import('./suggest-icon.ts')
        .then(({ suggestIcon }) => suggestIcon(namespace, name || icon, sets))
        .catch(() => 'Check its name.');
      results.set(icon, unknownIcon(icon, fix));
    }
  }

  async function load(namespace: Namespace, names: readonly string[]): Promise<void> {
    const read = async () => (await import('./read-packs.ts')).readIcons(namespace, names);
    const found = await cachedOrComputed(
      context,
      { icons: namespace, names },
      (schemas) => schemas.iconsSchema(names),
      read,
    ).catch(describeError);
    names.forEach((short, at) => {
      const name = `${namespace}:${short}`;
      if (typeof found === 'string') {
        const message = `icon="${name}" could not be loaded: ${found}.`;
        const fix = 'Check that the server has the .bin files that the bundler wrote.';
        results.set(name, { code: 'asset-failed', severity: 'warning', message, fix });
      } else {
        const one = found[at]!;
        results.set(
          name,
          'src' in one
            ? { name, src: one.src, tinted: TINTED.includes(namespace) }
            : unknownIcon(name, one.fix),
        );
      }
    });
  }
  await Promise.all([...packed].map(([namespace, names]) => load(namespace, names)));

  const icons = new Map<Member, Icon>();
  for (const member of members) {
    const result = member.props.icon === undefined ? undefined : results.get(member.props.icon)!;
    if (result && 'code' in result) member.report(result);
    else if (result) icons.set(member, result);
  }
  return (member) => icons.get(member);
}
