import { publicNames } from 'scenewright:site';

/** The folder that the site is served from. Its scripts are one level down, in `assets/`. */
export const siteBase = import.meta.url.replace(/[^/]*\/[^/]*$/, '');

const names = new Set(publicNames.flatMap((name) => [name, encodeURI(name), encodeURIComponent(name)]));

/** Moves a root-relative URL under the site's folder if it names something in public/. A link elsewhere stays. */
function rebase(url: string): string {
  const [, first] = /^\/([^/?#]+)/.exec(url) ?? [];
  return first !== undefined && names.has(first) ? siteBase + url.slice(1) : url;
}

const rebaseList = (list: string): string => list.replace(/(?<=^\s*|,\s*)\/[^\s,]+/g, rebase);

const rebaseCss = (css: string): string =>
  css.replace(
    /(?<=url\(\s*)(['"]?)(\/.*?)(?=\1\s*\))/g,
    (_, quote: string, url: string) => quote + rebase(url),
  );

const ATTRIBUTES = {
  src: rebase,
  href: rebase,
  xlinkHref: rebase,
  poster: rebase,
  data: rebase,
  srcSet: rebaseList,
};

type Props = Readonly<Record<string, unknown>>;

function replaced(props: Props, name: string, change: (text: string) => string): Props {
  const value = props[name];
  const changed = typeof value === 'string' && value.includes('/') ? change(value) : value;
  return changed === value ? props : { ...props, [name]: changed };
}

/** A DOM element's props, with its URLs of files in public/ made right for the site's folder. */
export function rebaseProps<Given>(type: unknown, given: Given): Given {
  if (typeof type !== 'string' || !given || names.size === 0) return given;
  let props = given as Props;
  for (const [name, change] of Object.entries(ATTRIBUTES)) props = replaced(props, name, change);
  if (typeof props.style !== 'object' || !props.style) return props as Given;
  let style = props.style as Props;
  for (const name in style) style = replaced(style, name, rebaseCss);
  return (style === props.style ? props : { ...props, style }) as Given;
}

const { fetch: original } = globalThis;

/** Does the same for a story that fetches its own data. */
export const siteFetch: typeof fetch = (resource, options) =>
  original(typeof resource === 'string' ? rebase(resource) : resource, options);
