declare module 'scenewright:site' {
  /** The names of the files and folders directly in public/. */
  export const publicNames: readonly string[];
}

declare module 'scenewright:text-images' {
  /** Whether any `img` may have a compressed copy. Without one, the page needs no code to look for it. */
  export const hasTextImages: boolean;
}
