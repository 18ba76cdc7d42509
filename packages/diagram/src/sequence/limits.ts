/** The largest sequence diagram that is laid out. Steps are everything but participants and their groups. */
export const limits = { participants: 200, steps: 5000 } as const;
