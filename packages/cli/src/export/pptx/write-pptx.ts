import type { Viewport } from '@scenewright/compiler';
import { decodeHash } from '@scenewright/core/tooling';
import {
  layoutXml,
  masterXml,
  NOTES_LOOK,
  NOTES_PAGE,
  notesMasterXml,
  notesXml,
  themeXml,
  type Look,
} from './masters-xml.ts';
import { createPackage, PACKAGE } from './office-package.ts';
import type { Slide } from './slide-model.ts';
import { slideXml, titleItemOf } from './slide-xml.ts';
import { NAMESPACES, xml, type Xml } from './xml.ts';

export interface Presentation {
  readonly title: string;
  readonly lang: string;
  /** In pixels. */
  readonly size: Viewport;
  readonly slides: readonly Slide[];
}

/** 13⅓ inches, as PowerPoint's own wide slides have. */
const LONG_SIDE_EMU = 12_192_000;
/** The least that the format allows. */
const MIN_SIDE_EMU = 914_400;

const MAIN = 'ppt/presentation.xml';
const MASTER = 'ppt/slideMasters/slideMaster1.xml';
const LAYOUT = 'ppt/slideLayouts/slideLayout1.xml';
const NOTES_MASTER = 'ppt/notesMasters/notesMaster1.xml';
const PROPERTIES = 'docProps/core.xml';

const slidePath = (index: number): string => `ppt/slides/slide${index + 1}.xml`;
const typeOf = (name: string): string => `officedocument.presentationml.${name}`;

/** The look of the first slide that has a plain background and a title. */
function lookOf(slides: readonly Slide[]): Look {
  const link = slides
    .flatMap(({ items }) => items.flatMap((item) => (item.kind === 'text' ? item.paragraphs : [])))
    .flatMap(({ runs }) => runs)
    .find((run) => run.link)?.color.hex;
  for (const slide of slides) {
    const run = titleItemOf(slide)?.paragraphs[0]?.runs[0];
    if (run && 'hex' in slide.background)
      return { paper: slide.background.hex, ink: run.color.hex, font: run.font, link: link ?? run.color.hex };
  }
  return { ...NOTES_LOOK, link: link ?? NOTES_LOOK.link };
}

/** The bytes of a .pptx file. */
export function writePptx({ title, lang, size, slides }: Presentation): Uint8Array {
  const file = createPackage();
  const unit = LONG_SIDE_EMU / Math.max(size.width, size.height);
  const page = {
    width: Math.max(size.width * unit, MIN_SIDE_EMU),
    height: Math.max(size.height * unit, MIN_SIDE_EMU),
  };

  function linkFrom(path: string, href = ''): Xml | undefined {
    if (/^(https?|mailto|tel):/i.test(href) && URL.canParse(href))
      return xml`r:id="${file.link(path, new URL(href).href)}"`;
    const index = href.startsWith('#') ? slides.findIndex(({ id }) => id === decodeHash(href)) : -1;
    if (index < 0) return undefined;
    return xml`r:id="${file.relate(path, 'slide', slidePath(index))}" action="ppaction://hlinksldjump"`;
  }

  function addSlide(slide: Slide, index: number): Xml {
    const path = slidePath(index);
    file.relate(path, 'slideLayout', LAYOUT);
    const content = slideXml(slide, {
      unit,
      lang,
      linkTo: (href) => linkFrom(path, href),
      embed: (bitmap) => file.relate(path, 'image', file.addBitmap(bitmap)),
    });
    file.add(path, typeOf('slide'), content);
    if (slide.notes) {
      const notes = `ppt/notesSlides/notesSlide${index + 1}.xml`;
      file.add(notes, typeOf('notesSlide'), notesXml(slide.notes));
      file.relate(path, 'notesSlide', notes);
      file.relate(notes, 'notesMaster', NOTES_MASTER);
      file.relate(notes, 'slide', path);
    }
    // Ids of slides start at 256.
    return xml`<p:sldId id="${256 + index}" r:id="${file.relate(MAIN, 'slide', path)}"/>`;
  }

  file.add(MASTER, typeOf('slideMaster'), masterXml(page, file.relate(MASTER, 'slideLayout', LAYOUT)));
  file.add(LAYOUT, typeOf('slideLayout'), layoutXml());
  file.relate(LAYOUT, 'slideMaster', MASTER);
  file.add(NOTES_MASTER, typeOf('notesMaster'), notesMasterXml(page));
  for (const [theme, look, owners] of [
    ['ppt/theme/theme1.xml', lookOf(slides), [MASTER, MAIN]],
    ['ppt/theme/theme2.xml', NOTES_LOOK, [NOTES_MASTER]],
  ] as const) {
    file.add(theme, 'officedocument.theme', themeXml(look));
    for (const owner of owners) file.relate(owner, 'theme', theme);
  }
  file.add('ppt/presProps.xml', typeOf('presProps'), xml`<p:presentationPr ${NAMESPACES}/>`);
  file.relate(MAIN, 'presProps', 'ppt/presProps.xml');

  const main = xml`<p:presentation ${NAMESPACES}>
    <p:sldMasterIdLst><p:sldMasterId id="${2 ** 31}" r:id="${file.relate(MAIN, 'slideMaster', MASTER)}"/></p:sldMasterIdLst>
    <p:notesMasterIdLst><p:notesMasterId r:id="${file.relate(MAIN, 'notesMaster', NOTES_MASTER)}"/></p:notesMasterIdLst>
    <p:sldIdLst>${slides.map(addSlide)}</p:sldIdLst>
    <p:sldSz cx="${page.width}" cy="${page.height}"/>
    <p:notesSz cx="${NOTES_PAGE.width}" cy="${NOTES_PAGE.height}"/>
    </p:presentation>`;
  file.add(MAIN, typeOf('presentation.main'), main);
  file.relate('', 'officeDocument', MAIN);

  const properties = xml`<cp:coreProperties xmlns:cp="${PACKAGE}/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">
    <dc:title>${title}</dc:title><dc:language>${lang}</dc:language></cp:coreProperties>`;
  file.add(PROPERTIES, 'package.core-properties', properties);
  file.relate('', `${PACKAGE}/relationships/metadata/core-properties`, PROPERTIES);
  return file.zip();
}
