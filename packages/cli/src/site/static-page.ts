import { decodeHTML, escapeUTF8 } from 'entities';

/** Gives the address to use for a URL in an element of this name. */
export type Locate = (url: string, tag: string) => string;

/** Takes the scenes off their stage, and sets them one under another as a document. */
const CSS = `
#sw-static{display:block!important}
[data-sw-first]{display:none}
#sw-static :is(.sw-scroll,.sw-layer,.sw-controls,.sw-deck-screen,.sw-frame),#sw-static .sw-deck::before{display:none!important}
#sw-static :is(.sw-reel,.sw-deck){height:auto!important;aspect-ratio:auto!important;overflow:visible!important}
#sw-static .sw-scene-text{position:static!important;width:auto!important;height:auto!important;overflow:visible!important;clip-path:none!important;padding:48px max(24px,50% - 480px);background:var(--sw-paper,#0b0e17);color:var(--sw-ink,#f4f6fb);font-size:clamp(17px,1.6vw,20px);line-height:1.55;overflow-wrap:break-word}
#sw-static .sw-scene-text+.sw-scene-text{border-top:1px solid #8883}
#sw-static .sw-passage>.sw-scene-text{padding-block:24px}
#sw-static .sw-passage>.sw-scene-text>:not(svg,img){max-width:var(--sw-measure);margin-inline:auto}
#sw-static .sw-scene-text:not(:has(*)){display:none}
#sw-static .sw-scene-text>:not(svg),#sw-static .sw-scene-text>:not(svg) :not(svg *){position:static!important;inset:auto!important;max-width:100%;transform:none!important}
#sw-static .sw-scene-text :is(.sw-slide,.sw-parts,.sw-area,.sw-flow,.sw-layout){--sw-size:1em;width:auto;height:auto;border:0;contain:none;container-type:normal;pointer-events:auto}
#sw-static .sw-area:has(.sw-flow>*)+.sw-area:has(.sw-flow>*){margin-top:1em}
#sw-static .sw-layout::before{content:none}
#sw-static .sw-scene-text .sw-list>li{position:relative!important}
#sw-static [data-sw-step]{opacity:1;translate:none}
#sw-static pre{overflow:auto}
#sw-static .sw-scene-text>.sw-static-poster{display:block;max-height:70vh;margin:24px auto 0}
#sw-static .sw-static-figures{display:block;width:100%;height:auto;max-height:85vh;margin:24px 0 0}
:where(#sw-static .sw-scene-text) :where(h1,h2,h3){margin:0 0 .4em;line-height:1.12;letter-spacing:-.025em}
:where(#sw-static .sw-scene-text) :where(a){color:inherit}
`;

/** A prerendered story. It is shown only where no script runs, and the script that does run removes it. */
export const staticPage = (content: string): string =>
  `<div id="sw-static" hidden><noscript><style>${CSS}</style></noscript>${content}</div>`;

const URL_ATTRIBUTE = /(?<= (src|href|xlink:href|poster|data|srcset|style)=")[^"]*/gi;

/** The attributes that hold more than a URL. Between quotes, one may have brackets, as `photo (1).jpg` has. */
const URLS_IN: Partial<Record<string, RegExp>> = {
  srcset: /(?<=^\s*|,\s*)(?:file:)?\/[^\s,]+/g,
  style: /(?<=url\(\s*")[^"]+|(?<=url\(\s*')[^']+|(?<=url\(\s*)[^'"\s)]+/g,
};

/** Changes the URLs in markup whose attributes are all quoted and escaped, as React's are. */
export function relocate(html: string, locate: Locate): string {
  return html.replace(/<([a-z]+) [^>]*>/gi, (opening, tag: string) =>
    opening.replace(URL_ATTRIBUTE, (escaped, name: string) => {
      const value = decodeHTML(escaped);
      const pattern = URLS_IN[name.toLowerCase()];
      const moved = pattern ? value.replace(pattern, (url) => locate(url, tag)) : locate(value, tag);
      return moved === value ? escaped : escapeUTF8(moved);
    }),
  );
}
