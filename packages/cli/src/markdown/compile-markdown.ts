import { SourceError } from '../report.ts';
import { convertArticle } from './article.ts';
import { report, type Compilation, type LineProblem, type MarkdownOptions } from './compilation.ts';
import { convertDeck } from './deck.ts';
import { jsx, textNode, type Content } from './jsx-nodes.ts';
import { loadLibraryExports, type LibraryExports } from './library-exports.ts';
import { directivesIn, isDeckDirective } from './marp-directives.ts';
import { addStyles } from './read-section.ts';
import { oneOf, TEXT } from './setting-schemas.ts';
import { parseSettings, readSettings, take, type Settings } from './settings.ts';
import { headOf, splitSections } from './split-sections.ts';
import { writeModule, type CompiledModule } from './write-module.ts';

export const MAX_CHARACTERS = 5_000_000;
export const MAX_SECTIONS = 2000;

/** Settings that ask for what is done anyway. */
const WITHOUT_NEED = ['marp', 'headingDivider', 'math', 'highlighter'];

const tooLarge = (file: string, what: string): SourceError =>
  new SourceError({
    code: 'too-large',
    message: `The file has ${what}.`,
    fix: 'Split it, and keep images and tables in files of their own.',
    source: { file, line: 1, column: 1 },
  });

/** Marp's directives for the whole deck, which may stand in any comment. */
function deckDirectivesOf(text: string): Settings {
  const { sections } = splitSections(text, { isMarp: true, dividingLevels: [] });
  const all = sections.flatMap(({ comments }) => comments.flatMap((one) => [...(directivesIn(one) ?? [])]));
  return new Map(all.filter(([name]) => isDeckDirective(name)));
}

function dividingLevelsOf(value: unknown): number[] {
  if (Array.isArray(value)) return value.map(Number);
  return [1, 2, 3, 4, 5, 6].filter((level) => typeof value === 'number' && level <= value);
}

/** What says what a page is. A component leaves the page to its app. */
function takeHeadElements(compilation: Compilation, head: Settings): Content[] {
  const [title, description, info, author, keywords] = [
    'title',
    'description',
    'info',
    'author',
    'keywords',
  ].map((name) => take(compilation, head, name, TEXT)?.value.trim());
  const metas = Object.entries({ description: description ?? info, author, keywords }).flatMap(
    ([name, content]) => (content ? jsx('meta', 1, { name, content }) : []),
  );
  return compilation.isPage ? [...(title ? [jsx('title', 1, {}, [textNode(title)])] : []), ...metas] : [];
}

function compile(text: string, options: MarkdownOptions, exports: LibraryExports): CompiledMarkdown {
  const frontMatter = headOf(text);
  const written = frontMatter ? parseSettings(frontMatter).settings : (new Map() as Settings);
  // A deck for Marp's command need not say so, and then shows it by its directives.
  const isMarp =
    written.get('marp')?.value === true ||
    (!written.has('marp') &&
      (written.has('paginate') ||
        written.has('headingDivider') ||
        /^<!--\s*(_(class|paginate|color|backgroundColor)|paginate|headingDivider):/m.test(text)));
  const directives = isMarp ? deckDirectivesOf(text) : (new Map() as Settings);
  const dividingLevels = dividingLevelsOf(
    (directives.get('headingDivider') ?? written.get('headingDivider'))?.value,
  );
  const { sections, definitions, unclosed } = splitSections(text, { isMarp, dividingLevels });
  if (sections.length > MAX_SECTIONS) throw tooLarge(options.file, `more than ${MAX_SECTIONS} sections`);

  const isMdx = /\.mdx$/i.test(options.file);
  const compilation: Compilation = {
    ...options,
    text,
    definitions,
    isMdx,
    isMarp,
    isArticle: written.get('format')?.value === 'article',
    problems: [],
    imports: new Map(),
    statements: [],
    styles: [],
    lineNumbers: false,
    hasFigures: isMdx,
  };
  if (unclosed) {
    const message = `This ${unclosed.what} is never closed, so it takes the rest of the file.`;
    report(compilation, unclosed.line, {
      code: 'unclosed-block',
      severity: 'warning',
      message,
      fix: 'Close it.',
    });
  }
  const head = new Map([...readSettings(compilation, frontMatter, 'The front matter'), ...directives]);
  for (const name of WITHOUT_NEED) head.delete(name);
  take(compilation, head, 'format', oneOf('slides', 'article'));
  const style = take(compilation, head, 'style', TEXT);
  if (style) addStyles(compilation, [{ text: style.value, line: style.line + 1, isGlobal: true }]);

  const beside = takeHeadElements(compilation, head);
  const player = compilation.isArticle
    ? convertArticle(compilation, head, sections, exports)
    : convertDeck(compilation, head, sections);
  if (compilation.styles.length > 0)
    beside.push(jsx('style', 1, {}, [textNode(compilation.styles.join('\n'))]));
  return { ...writeModule(compilation, player, beside, exports), problems: compilation.problems };
}

export interface CompiledMarkdown extends CompiledModule {
  readonly problems: readonly LineProblem[];
}

/** Compiles Markdown or MDX, whose lines end in `\n`, to the module that one would have written in JSX. */
export async function compileMarkdown(text: string, options: MarkdownOptions): Promise<CompiledMarkdown> {
  if (text.length > MAX_CHARACTERS) throw tooLarge(options.file, `more than ${MAX_CHARACTERS} characters`);
  const exports = /\.mdx$/i.test(options.file) ? await loadLibraryExports() : new Map<never, never>();
  try {
    return compile(text, options, exports);
  } catch (error) {
    if (error instanceof RangeError)
      throw tooLarge(options.file, 'lists, quotations or tags nested too deeply');
    throw error;
  }
}
