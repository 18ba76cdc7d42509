/** A rectangle, in the viewport's pixels. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Color {
  /** `RRGGBB`. */
  readonly hex: string;
  readonly alpha: number;
}

/** Text in one style. A `\n` in it breaks the line. Sizes are in pixels. */
export interface Run {
  readonly text: string;
  readonly font: string;
  /** What stands in for the font on a machine that lacks it. */
  readonly generic: 'sans-serif' | 'serif' | 'monospace';
  readonly size: number;
  readonly spacing: number;
  readonly color: Color;
  readonly highlight: Color | undefined;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strike: boolean;
  readonly capitals: boolean;
  readonly script: 'sub' | 'super' | undefined;
  readonly link: string | undefined;
}

export interface Bullet {
  readonly color: Color;
  /** How far it hangs before the text. */
  readonly hang: number;
  /** For a numbered list: its `list-style-type`, and its first number. */
  readonly numbering: { readonly style: string; readonly start: number } | undefined;
}

export interface Paragraph {
  readonly runs: readonly Run[];
  /** The room that its lines take, or may take. */
  readonly box: Box;
  readonly lineHeight: number;
  readonly wraps: boolean;
  readonly align: 'left' | 'center' | 'right' | 'justify';
  readonly isRightToLeft: boolean;
  /** How many lists are round its own. */
  readonly level: number;
  readonly bullet: Bullet | undefined;
}

export interface Line {
  readonly width: number;
  readonly color: Color;
}

export interface TextItem {
  readonly kind: 'text';
  readonly paragraphs: Paragraph[];
  readonly isHeading: boolean;
}

export interface PanelItem {
  readonly kind: 'panel';
  readonly box: Box;
  readonly fill: Color;
  readonly radius: number;
  readonly outline: Line | undefined;
}

export interface Cell {
  readonly paragraphs: readonly Paragraph[];
  readonly fill: Color;
  /** Both are left, right, top and bottom. */
  readonly padding: readonly number[];
  readonly borders: readonly (Line | undefined)[];
  readonly verticalAlign: string;
}

export interface TableItem {
  readonly kind: 'table';
  readonly box: Box;
  readonly hasHeader: boolean;
  readonly columnWidths: readonly number[];
  readonly rows: readonly { readonly height: number; readonly cells: readonly Cell[] }[];
}

/** What only the browser can draw. The page shows it alone when given its `index`. */
export interface DrawingItem {
  readonly kind: 'drawing';
  readonly index: number;
  /** Empty for a decoration. */
  readonly alt: string;
  readonly link: string | undefined;
}

export interface Bitmap {
  readonly bytes: Uint8Array;
  readonly extension: 'png' | 'jpeg';
}

export interface PictureItem extends Pick<DrawingItem, 'alt' | 'link'> {
  readonly kind: 'picture';
  readonly box: Box;
  readonly bitmap: Bitmap;
}

/** What the page finds on its stage, from back to front. */
export type PageItem = TextItem | PanelItem | TableItem | DrawingItem;

export type SlideItem = TextItem | PanelItem | TableItem | PictureItem;

export interface Slide {
  /** Its scene's, which a link may name. */
  readonly id: string;
  readonly title: string | undefined;
  readonly notes: string;
  readonly background: Color | Bitmap;
  readonly items: readonly SlideItem[];
}
