/** Whether this is a development build. Bundlers replace the expression, as they do for React. */
export const isDevelopment = (): boolean => process.env.NODE_ENV !== 'production';
