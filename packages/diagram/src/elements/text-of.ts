/** JSX gives a list where text and expressions alternate. Anything but text gives `undefined`. */
export function textOf(children: unknown): string | undefined {
  const parts: unknown[] = [children].flat(Infinity).filter((part) => typeof (part ?? false) !== 'boolean');
  const isText = parts.every((part) => typeof part === 'string' || typeof part === 'number');
  return isText && parts.length > 0 ? parts.join('') : undefined;
}
