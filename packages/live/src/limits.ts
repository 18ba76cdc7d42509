/** What a room accepts. Sizes are in bytes of JSON. */
export const LIMITS = {
  keyLength: 100,
  connections: 5000,
  /** Of the values of all visitors together. */
  audienceBytes: 8_000_000,
  visitor: { valueBytes: 2000, totalBytes: 16_000, perSecond: 30 },
  presenter: { valueBytes: 64_000, totalBytes: 4_000_000, perSecond: 200 },
} as const;

/** The name under which all of the presenter's windows write. */
export const PRESENTER = 'presenter';

/** Keys that start so are the player's own, and only the presenter writes them. */
export const RESERVED_PREFIX = 'sw:';

export const limitsOf = (who: string) => (who === PRESENTER ? LIMITS.presenter : LIMITS.visitor);

export const byteLength = (text: string): number => new TextEncoder().encode(text).length;
