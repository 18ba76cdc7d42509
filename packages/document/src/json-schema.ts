import type { PropKind, PropKinds } from '@scenewright/core';
import { toJSONSchema } from 'zod/mini';
import { catalogOf, definitionOf, loadLibraries, type Libraries } from './catalog.ts';
import { COMPONENT_PROPS } from './component-props.ts';
import { envelopeSchema } from './format.ts';
import { allowsProp, OPEN_ATTRIBUTES, TAGS } from './safe-markup.ts';

type Schema = Readonly<Record<string, unknown>>;

const NODES = { type: 'array', items: { $ref: '#/definitions/node' } };
const PLAIN = { type: ['string', 'number', 'boolean', 'null'] };

/** A kind takes more than its hints say, if it is a plugin's own, so only the built-in kinds are given a type. */
function typeOf(kind: PropKind): Schema {
  const { min: minimum, max: maximum, options, suggestions } = kind.hint;
  const number = { type: 'number', minimum, maximum };
  const width = Number(/^vector([23])$/.exec(kind.kind)?.[1]);
  if (width) {
    const vector = { type: 'array', items: number, minItems: width, maxItems: width };
    return kind.expected.startsWith('one number') ? { anyOf: [vector, number] } : vector;
  }
  const types: Partial<Record<string, Schema>> = {
    number,
    flag: { type: 'boolean' },
    choice: { enum: options },
    text: { type: ['string', 'number'], examples: suggestions },
    reference: { type: ['string', 'number'] },
  };
  return types[kind.kind] ?? { examples: options ?? suggestions };
}

function propsOfElement(name: string, kinds: PropKinds): Schema {
  const same = (description: string) => ({ description, allOf: [{ $ref: `#/definitions/${name}` }] });
  const own = Object.entries(kinds)
    .filter(([prop, { callable }]) => !callable && allowsProp(name, prop))
    .map(
      ([prop, kind]) =>
        [prop, { description: `${kind.about} Takes ${kind.expected}.`, ...typeOf(kind) }] as const,
    );
  return {
    type: 'object',
    additionalProperties: false,
    properties: {
      id: { type: ['string', 'number'], description: 'The same id in the next scene is the same element.' },
      enabled: { type: 'boolean', description: 'With false it is left out.' },
      stagger: {
        type: 'number',
        description: 'How far apart its children move: 0 is together, 1 is in turn.',
      },
      timing: { description: 'When it moves, within the move into its scene.' },
      enter: same('The props that it comes from when it enters.'),
      exit: same('The props that it goes to when it exits.'),
      hover: same('The props that it eases to under the pointer.'),
      portrait: same('Props that apply when the viewport is taller than wide.'),
      via: { type: 'array', items: same('A state that it passes through on its way into its scene.') },
      ...Object.fromEntries(own),
    },
  };
}

const propsOfTag = (attributes: readonly string[]): Schema => ({
  type: 'object',
  additionalProperties: false,
  patternProperties: { [OPEN_ATTRIBUTES.source]: PLAIN },
  properties: Object.fromEntries(
    attributes.map((name) => [name, name === 'style' ? { type: 'object' } : PLAIN]),
  ),
});

/** A JSON Schema (draft 7) of documents, for editors. `plugins` holds what other packages export, by their names. */
export async function documentJsonSchema(plugins: Libraries = {}): Promise<Record<string, unknown>> {
  const libraries = { ...(await loadLibraries()), ...plugins };
  const components = [...catalogOf(libraries).components].map(([name, { value }]) => {
    const kinds = definitionOf(value)?.props;
    const others = { type: 'object', properties: COMPONENT_PROPS[name] };
    return [name, kinds ? propsOfElement(name, kinds) : others] as const;
  });
  const props = [...components, ...Array.from(TAGS, ([tag, all]) => [tag, propsOfTag(all)] as const)];
  const element = {
    type: 'object',
    required: ['type'],
    additionalProperties: false,
    properties: {
      type: { enum: props.map(([name]) => name) },
      key: { type: 'string', description: 'The id of a scene or a slide.' },
      props: { type: 'object' },
      children: NODES,
    },
    allOf: props.map(([name]) => ({
      if: { required: ['type'], properties: { type: { const: name } } },
      then: { properties: { props: { $ref: `#/definitions/${name}` } } },
    })),
  };
  const envelope = toJSONSchema(envelopeSchema, { target: 'draft-7' });
  const uses = { type: 'array', items: { type: 'string', examples: Object.keys(libraries) } };
  const node = { if: { type: 'object' }, then: element, else: { type: ['string', 'number'] } };
  return {
    ...envelope,
    title: 'Scenewright document',
    properties: { ...envelope.properties, uses, story: NODES },
    definitions: { node, ...Object.fromEntries(props) },
  };
}
