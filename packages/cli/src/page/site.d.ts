declare module 'scenewright:site' {
  /** The names of the files and folders directly in public/. */
  export const publicNames: readonly string[];
}
