/** The largest input that the compiler accepts. */
export const limits = { scenes: 2000, elementsPerScene: 200_000, depth: 64 } as const;
