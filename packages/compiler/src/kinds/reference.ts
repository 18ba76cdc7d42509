import { text } from './discrete.ts';
import { defineKind, type KindOf, type KindOptions, type ReferenceHint } from './prop-kind.ts';

/** The id of another element. The studio suggests ids for it, and rewrites it when that element is renamed. */
export function reference<const Options extends KindOptions<string> & ReferenceHint>(
  options: Options,
): KindOf<string | number, string, Options> {
  const anyText = text({ about: options.about, required: true });
  return defineKind<string | number, string, Options>(
    {
      kind: 'reference',
      expected: 'an id',
      hint: { reference: { within: options.within } },
      parse: (value) => anyText.parse(value),
    },
    options,
  );
}
