import type { ReactNode } from 'react';

/** What stands in the margins of a slide. A slide's own replaces the player's, and `false` leaves that out. */
export interface MarginProps {
  /** One line above the title. */
  readonly header?: ReactNode;
  /** One line at the bottom, beside the logo. */
  readonly footer?: ReactNode;
  /** The URL of an image, or an element such as an `<img>` or `<svg>`. */
  readonly logo?: ReactNode;
}

export const MARGIN_PROPS = ['header', 'footer', 'logo'];
