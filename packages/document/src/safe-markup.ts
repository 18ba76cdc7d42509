const words = (list: string): string[] => list.split(/\s+/);

const EVERY_TAG = words('id className style title lang dir role hidden');
const SHAPE = `fill fillOpacity fillRule stroke strokeWidth strokeOpacity strokeLinecap strokeLinejoin strokeDasharray
  opacity transform`;
const PLAYER = 'src controls loop muted autoPlay preload';

const OWN_ATTRIBUTES: Readonly<Record<string, string>> = {
  a: 'href target rel hrefLang download',
  img: 'src alt width height loading decoding',
  video: `${PLAYER} poster playsInline width height`,
  audio: PLAYER,
  source: 'src type',
  track: 'src kind srcLang label default',
  ol: 'start reversed type',
  li: 'value',
  td: 'colSpan rowSpan align',
  th: 'colSpan rowSpan align scope',
  col: 'span',
  time: 'dateTime',
  details: 'open',
  svg: `${SHAPE} viewBox width height preserveAspectRatio xmlns`,
  g: SHAPE,
  path: `${SHAPE} d`,
  circle: `${SHAPE} cx cy r`,
  ellipse: `${SHAPE} cx cy rx ry`,
  rect: `${SHAPE} x y width height rx ry`,
  line: `${SHAPE} x1 y1 x2 y2`,
  polyline: `${SHAPE} points`,
  polygon: `${SHAPE} points`,
};

const PLAIN_TAGS =
  words(`abbr article aside b bdi blockquote br caption cite code colgroup dd del dfn div dl dt em
  figcaption figure footer h1 h2 h3 h4 h5 h6 header hr i ins kbd main mark nav p pre q rp rt ruby s samp section small
  span strong sub summary sup table tbody tfoot thead tr u ul var wbr`);

/** The tags that a document may have, each with its attributes. None of them runs a script or takes input. */
export const TAGS: ReadonlyMap<string, readonly string[]> = new Map([
  ...PLAIN_TAGS.map((tag) => [tag, EVERY_TAG] as const),
  ...Object.entries(OWN_ATTRIBUTES).map(([tag, own]) => [tag, [...EVERY_TAG, ...words(own)]] as const),
]);

/** React throws if one of these has children. */
export const EMPTY_TAGS = new Set(words('br col hr img source track wbr'));

/** Some libraries of a host page run what `data-` attributes say, so only our own are kept. */
export const OPEN_ATTRIBUTES = /^(aria-[a-z]+|data-(morph|sw-[a-z-]+|footnote[a-z-]*))$/;

/**
 * Props that are trusted as HTML, that loosen a frame's sandbox, or that only the page may set. One that starts with `$`
 * would turn the props round it, as in `portrait`, into a marker whose content nothing has checked.
 */
const CLOSED_PROPS =
  /^(dangerouslySetInnerHTML|typeset|srcDoc|sandbox|assetBase|ref|key|children|__proto__|on[A-Z].*|\$.*)$/s;

export const allowsProp = (type: string, name: string): boolean =>
  TAGS.has(type) ? TAGS.get(type)!.includes(name) || OPEN_ATTRIBUTES.test(name) : !CLOSED_PROPS.test(name);
