/**
 * The attributes with which a browser chooses among an image's widths. Unless `own` says how wide it is shown, that is
 * taken to be its own width, or the window's longer side if that is less.
 */
export function sizeAttributes(
  widths: readonly { readonly url: string; readonly width: number }[],
  own: string | undefined,
): { sizes: string; srcSet: string } {
  const most = `${widths.at(-1)!.width}px`;
  return {
    sizes: own ?? `(max-width:${most}) and (max-height:${most}) 100vmax,${most}`,
    srcSet: widths.map(({ url, width }) => `${url} ${width}w`).join(', '),
  };
}
