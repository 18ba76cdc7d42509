/**
 * Starts a story that is packed in its own page. Each of its files is a `script[data-file]` in base 64, and every
 * way in which a page asks for a file is led to those. This is written into the page as source text, so it must
 * use nothing from outside itself.
 */
export function unpack(): void {
  const packed = document.querySelectorAll<HTMLScriptElement>('script[data-file]');
  const files = new Map(Array.from(packed, (script) => [script.dataset.file!, script]));
  const opened = new Map<HTMLScriptElement, string>();
  const roots = ['.', '/'].map((path) => new URL(path, location.href).href);

  /** Unlike `decodeURIComponent`, this takes a stray percent sign, as a server does. */
  const decode = (path: string): string =>
    new URLSearchParams(`path=${path.replace(/[&+]/g, encodeURIComponent)}`).get('path')!;

  function addressOf(file: HTMLScriptElement): string {
    if (!opened.has(file)) {
      const text = atob(file.text);
      const bytes = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
      opened.set(file, URL.createObjectURL(new Blob([bytes], { type: file.dataset.type! })));
    }
    return opened.get(file)!;
  }

  function parse(url: string): URL | undefined {
    try {
      return new URL(url, location.href);
    } catch {
      return undefined;
    }
  }

  /** The address of the packed file that a URL names. Any other URL is returned as it is. */
  function locate(given: unknown): string {
    const url = String(given);
    const parsed = /^(#|$|data:|blob:)/.test(url) ? undefined : parse(url);
    if (!parsed) return url;
    const { href, hash } = parsed;
    const names = roots.filter((root) => href.startsWith(root)).map((root) => href.slice(root.length));
    const file = names.map((name) => files.get(decode(name.replace(/[?#].*/, '')))).find(Boolean);
    return file ? addressOf(file) + hash : url;
  }

  const locateInCss = (css: string): string =>
    css.replace(
      /(?<=url\(\s*)(['"]?)(.+?)(?=\1\s*\))/g,
      (_, quote: string, url: string) => quote + locate(url),
    );

  function locateInAttribute(name: string, value: string): string {
    if (/^(src|poster|data|(xlink:)?href)$/i.test(name)) return locate(value);
    if (/^srcset$/i.test(name)) return String(value).replace(/(?<=^\s*|,\s*)[^\s,]+/g, locate);
    return name === 'style' ? locateInCss(String(value)) : value;
  }

  /** Changes the arguments of a function or a class. */
  function redirect(owner: object, name: string, change: (...args: never[]) => unknown[]): void {
    const property = Object.getOwnPropertyDescriptor(owner, name)!;
    const part = property.set ? 'set' : 'value';
    const proxy = new Proxy(Reflect.get(property, part) as new () => object, {
      apply: (target, self, args: never[]) => Reflect.apply(target, self, change(...args)) as unknown,
      construct: (target, args: never[], as) => Reflect.construct(target, change(...args), as) as object,
    });
    Object.defineProperty(owner, name, { ...property, [part]: proxy });
  }

  redirect(window, 'fetch', (resource: unknown, options: unknown) => {
    const url = resource instanceof Request ? resource.url : String(resource);
    return [locate(url) === url ? resource : locate(url), options];
  });
  redirect(XMLHttpRequest.prototype, 'open', (method: string, url: unknown, ...rest: unknown[]) => [
    method,
    locate(url),
    ...rest,
  ]);
  // Workers are bundled as classic scripts, because a page on disk may not start a module from a blob.
  redirect(window, 'Worker', (url: unknown, options?: object) =>
    locate(url) === String(url) ? [url, options] : [locate(url), { ...options, type: 'classic' }],
  );
  redirect(window, 'FontFace', (family: string, source: unknown, descriptors: unknown) => [
    family,
    typeof source === 'string' ? locateInCss(source) : source,
    descriptors,
  ]);
  redirect(window, 'Audio', (...urls: unknown[]) => urls.map(locate));
  for (const { prototype } of [HTMLImageElement, HTMLMediaElement])
    redirect(prototype, 'src', (url: unknown) => [locate(url)]);
  redirect(Element.prototype, 'setAttribute', (name: string, value: string) => [
    name,
    locateInAttribute(name, value),
  ]);

  // A style's properties have no setters to replace, and a measurement may fetch its images before any observer runs.
  const styleProperty = Object.getOwnPropertyDescriptor(HTMLElement.prototype, 'style')!;
  const locating: ProxyHandler<CSSStyleDeclaration> = {
    get(style, name) {
      const value: unknown = Reflect.get(style, name);
      return typeof value === 'function' ? (value.bind(style) as unknown) : value;
    },
    set: (style, name, value: unknown) =>
      Reflect.set(style, name, typeof value === 'string' ? locateInCss(value) : value),
  };
  Object.defineProperty(HTMLElement.prototype, 'style', {
    ...styleProperty,
    get(this: HTMLElement) {
      return new Proxy(styleProperty.get!.call(this) as CSSStyleDeclaration, locating);
    },
  });

  /** For what is set as markup or with `setProperty`. This runs before the browser next works out styles. */
  function relocate(element: Element): void {
    for (const attribute of element.attributes) {
      const value = locateInAttribute(attribute.name, attribute.value);
      if (value !== attribute.value) attribute.value = value;
    }
    const css = element instanceof HTMLStyleElement ? element.textContent : '';
    if (locateInCss(css) !== css) element.textContent = locateInCss(css);
  }

  new MutationObserver((changes) => {
    for (const { type, target, addedNodes } of changes) {
      if (type === 'attributes') relocate(target as Element);
      for (const node of addedNodes)
        if (node instanceof Element) [node, ...node.querySelectorAll('*')].forEach(relocate);
    }
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['style'] });

  const code = document.querySelector<HTMLScriptElement>('script[data-story]')!.text;
  const script = Object.assign(document.createElement('script'), {
    type: 'module',
    text: JSON.parse(code) as string,
  });
  document.head.append(script);
}
