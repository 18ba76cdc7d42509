export const HEADLINE = 'Built for thin air';
export const SENTENCE = 'Leather, brass and glass.';
