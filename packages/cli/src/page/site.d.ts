declare module 'scenewright:site' {
  /** The names of the files and folders directly in public/. */
  export const publicNames: readonly string[];
}

declare module 'scenewright:text-images' {
  /** That of `image-copy.ts`. In a story with no `img` it changes nothing, and the page is spared that code. */
  export function withCopy<Props extends object>(props: Props): Props;
}
