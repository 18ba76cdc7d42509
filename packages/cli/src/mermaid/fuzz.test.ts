import fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { importMermaid } from './import-mermaid.ts';
import { play } from './play.fixture.ts';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 120);

const SIGNS =
  '[ ] ( ) () (( )) { } {{ }} [/ \\] > | " ` * ** _ & ; : ::: , @ @{ %% %%{ }%% # #quot; < <b> <br> --- ``` . - =';
const LINKS = '--> --- -- -. .-> == ==> ~~~ <--> o--o --x e1@-->';
const WORDS =
  'a b x o e1 0 end subgraph direction LR style class classDef linkStyle click default fill:red fa:fa-user label: shape: accTitle: __proto__ 注';
const token = fc.noBias(
  fc.constantFrom(
    ...`${SIGNS} ${LINKS} ${WORDS}`.split(' '),
    ' ',
    ' ',
    '\n',
    '\n',
    '\t',
    '\0',
    '\u2028',
    '\ud83d',
  ),
);
const soup = (maxLength: number) =>
  fc.array(token, { maxLength, size: 'max' }).map((tokens) => tokens.join(''));

const id = fc.constantFrom('a', 'b', 'c', 'g', 'e1', 'constructor');
/** Statements that are nearly right reach further into the importer than noise does. */
const statement = fc
  .tuple(id, id, soup(5), fc.constantFrom(...LINKS.split(' ')))
  .chain(([a, b, text, link]) =>
    fc.noBias(
      fc.constantFrom(
        `${a} ${link} ${b}`,
        `${a}["${text}"] ${link}|${text}| ${b}(${text})`,
        `${a} & ${b} -- ${text} --> ${a}:::${b}`,
        `${a}@{ label: "${text}", img: "${text}", view: collapsed }`,
        `${a}@{ ${text} }`,
        `subgraph ${a}[${text}]\n${b}\nend`,
        `subgraph ${text}`,
        'end',
        `style ${a} ${text}`,
        `classDef ${a} stroke-width:${text}`,
        `linkStyle 0 ${text}`,
        `click ${a} "${text}"`,
        text,
      ),
    ),
  );

/** The time-out stops even a regular expression that would backtrack for years. */
function importInTime(text: string, reveal: boolean): ReturnType<typeof importMermaid> {
  return runInNewContext('run()', { run: () => importMermaid('a.mmd', text, reveal) }, { timeout: 30_000 });
}

it('any flowchart gives a story that compiles cleanly, and diagnostics at lines of the file', () =>
  fc.assert(
    fc.asyncProperty(fc.array(statement, { maxLength: 8 }), fc.boolean(), async (statements, reveal) => {
      const text = ['flowchart LR', ...statements].join('\n');
      const { story, diagnostics } = importInTime(text, reveal);
      for (const { source } of diagnostics) expect(text.split('\n')[source!.line - 1]).toBeDefined();
      if (story === undefined)
        expect(diagnostics).toContainEqual(expect.objectContaining({ severity: 'error' }));
      else await play(text, reveal);
    }),
    { seed: SEED, numRuns: RUNS },
  ));

const OTHER_STATEMENTS = {
  stateDiagram:
    '[*] --> a|a --> [*]: @|a:::b --> g|state g {|state "@" as a {|}|--|state a <<fork>>|a: @|note left of a: @|note right of g\n@\nend note',
  classDiagram:
    'class a~@~ {|class g["@"]|}|a : @|<<@>> a|a "@" o..* g : @|`@` --() a|namespace g.a {|note for a "@"|@()$',
  erDiagram: 'a {|}|@ @ PK "@"|a[@] }o..o{ g : @|"@" 1 to many a : b|subgraph g|subgraph a|end',
};

it.for(Object.entries(OTHER_STATEMENTS))('any %s gives a story that compiles cleanly', ([kind, forms]) => {
  const line = fc
    .tuple(fc.constantFrom(...forms.split('|'), 'style a @', 'click a "@"', '@'), soup(3))
    .map(([form, text]) => form.replaceAll('@', () => text));
  const holds = fc.asyncProperty(fc.array(line, { maxLength: 8 }), soup(3), async (lines, repeated) => {
    await play([kind, ...lines].join('\n'));
    importInTime([kind, ...lines].join('\n') + repeated.repeat(300), true);
  });
  return fc.assert(holds, { seed: SEED, numRuns: RUNS / 6 });
});

it('no text that repeats itself makes the importer crash or hang', () => {
  const opening = fc.constantFrom(
    '',
    'a[',
    'a(',
    'a{',
    'a["`',
    'a -- ',
    'a -->|',
    'a@{',
    'subgraph ',
    'style a ',
  );
  const holds = fc.property(opening, soup(3), soup(3), (before, repeated, after) => {
    const text = `flowchart LR\n${before}${repeated.repeat(300)}${after}`;
    const { story, diagnostics } = importInTime(text, true);
    expect(story ?? diagnostics[0]).toBeDefined();
  });
  fc.assert(holds, { seed: SEED, numRuns: RUNS * 3, endOnFailure: true, examples: [['a[', '()', '']] });
});
