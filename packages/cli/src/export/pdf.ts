import { PDFDocument, PDFHexString, PDFName, type PDFPage } from 'pdf-lib';
import type { StoryTab } from './story-tab.ts';
import { forEachStill } from './stills.ts';

const POINTS_PER_PIXEL = 0.75;

/** Gives a reader's side bar an entry for each page listed. */
function addBookmarks({ context, catalog }: PDFDocument, titles: ReadonlyMap<PDFPage, string>): void {
  const root = context.nextRef();
  const refs = Array.from(titles, () => context.nextRef());
  [...titles].forEach(([page, title], index) => {
    const neighbours = { Prev: refs[index - 1], Next: refs[index + 1] };
    const entry = {
      Title: PDFHexString.fromText(title),
      Parent: root,
      Dest: [page.ref, 'Fit'],
      ...neighbours,
    };
    context.assign(refs[index]!, context.obj(entry));
  });
  context.assign(
    root,
    context.obj({ Type: 'Outlines', First: refs[0], Last: refs.at(-1), Count: refs.length }),
  );
  catalog.set(PDFName.of('Outlines'), root);
}

/** Prints each still from the live page, so that its text and figures stay vectors, and binds the pages. */
export async function printPdf(
  tab: StoryTab,
  { steps, notes }: { readonly steps: boolean; readonly notes: boolean },
): Promise<Uint8Array> {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const titles = new Map<PDFPage, string>();
  const { width } = tab.size;
  await forEachStill(tab, { steps, purpose: 'print' }, async ({ scene, step }) => {
    const height = notes ? await tab.showNotes(scene) : tab.size.height;
    const printed = await tab.page.pdf({ width, height, printBackground: true, pageRanges: '1' });
    const [page] = (await pdf.copyPages(await PDFDocument.load(printed), [0])) as [PDFPage];
    // Chrome rounds the paper up, which would leave a white line along two edges.
    const [across, down] = [width * POINTS_PER_PIXEL, height * POINTS_PER_PIXEL];
    page.setMediaBox(0, page.getHeight() - down, across, down);
    pdf.addPage(page);
    if (!step) titles.set(page, scene.title ?? scene.id);
  });
  addBookmarks(pdf, titles);
  pdf.setTitle(await tab.page.title());
  pdf.setLanguage(await tab.page.evaluate(() => document.documentElement.lang));
  pdf.setCreator('Scenewright');
  return pdf.save();
}
