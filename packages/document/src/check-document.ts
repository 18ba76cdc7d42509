import { describeValue, isRecord, suggest, type Problem } from '@scenewright/core';
import type { $ZodIssue } from 'zod/v4/core';
import type { Catalog } from './catalog.ts';
import { checkProps } from './check-props.ts';
import type { CheckedNode, Checking, Path, PlacedProblem } from './checking.ts';
import { elementSchema, envelopeSchema, VERSION } from './format.ts';
import { excessOf, limits } from './limits.ts';
import { EMPTY_TAGS, TAGS } from './safe-markup.ts';

/** What is safe to play of a document, as plain data. */
export interface CheckedDocument {
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  /** Absent if the document cannot be read at all. */
  readonly story?: readonly CheckedNode[];
  /** The names of the components and plugins in it. */
  readonly used: readonly string[];
  readonly problems: readonly PlacedProblem[];
}

export const describePath = (path: Path): string =>
  path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step)).join('');

/** The packages that a document lists, before it has been checked. */
export function usesOf(value: unknown): string[] | undefined {
  return envelopeSchema.shape.uses.safeParse(isRecord(value) ? value.uses : undefined).data;
}

function reportIssue(checking: Checking, path: Path, issue: $ZodIssue, keys: readonly string[]): void {
  const [unknownKey] = issue.code === 'unrecognized_keys' ? issue.keys : [];
  const expected =
    issue.code === 'invalid_type' ? issue.expected.replace('record', 'object') : 'another value';
  const name = issue.path.length > 0 ? `"${issue.path.join('.')}"` : 'An element';
  checking.report([...path, ...(issue.path as Path), ...(unknownKey ? [unknownKey] : [])], {
    code: 'invalid-document',
    ...(unknownKey === undefined
      ? { message: `${name} must be of type ${expected}.`, fix: `It is an object with ${keys.join(', ')}.` }
      : { message: `There is no field "${unknownKey}" here.`, fix: suggest(unknownKey, keys) }),
  });
}

function unknownType(type: string, { components }: Catalog): Problem {
  if (/^[a-z]/.test(type)) {
    const message = `The tag <${type}> is not allowed in a document, and is left out.`;
    return { code: 'unsafe-markup', message, fix: 'Use a tag for text, a list, a table, a link or media.' };
  }
  const near = suggest(type, [...components.keys()]);
  return {
    code: 'unknown-component',
    message: `There is no component "${type}", so it is left out.`,
    fix: near.startsWith('Did you')
      ? near
      : 'List its package in "uses". One of your own must be given to StoryDocument.',
  };
}

function checkNode(checking: Checking, value: unknown, path: Path): CheckedNode[] {
  if (typeof value === 'string' || typeof value === 'number') return [value];
  const { data, error } = elementSchema.safeParse(value);
  for (const issue of error?.issues ?? [])
    reportIssue(checking, path, issue, Object.keys(elementSchema.shape));
  if (!data) return [];
  const { type, key, props = {}, children = [] } = data;
  if (checking.catalog.components.has(type)) checking.used.add(type);
  else if (!TAGS.has(type)) {
    checking.report([...path, 'type'], unknownType(type, checking.catalog));
    return [];
  }
  const isEmpty = EMPTY_TAGS.has(type);
  if (isEmpty && children.length > 0)
    checking.report(path, {
      code: 'invalid-document',
      message: `<${type}> takes no children.`,
      fix: 'Put them after it.',
    });
  return [
    {
      type,
      key,
      props: checkProps(checking, type, props, [...path, 'props']),
      children: isEmpty ? [] : checking.checkNodes(children, [...path, 'children']),
      source: checking.locate(path),
    },
  ];
}

function refusalOf(value: unknown): Problem | undefined {
  const version = isRecord(value) ? value.scenewright : undefined;
  if (version === undefined) {
    const got = isRecord(value) ? 'it has no "scenewright" field' : `it is ${describeValue(value)}`;
    const fix = `A document is an object: { "scenewright": ${VERSION}, "story": [...] }.`;
    return { code: 'invalid-document', message: `This is not a story document: ${got}.`, fix };
  }
  if (version !== VERSION) {
    const message = `The document has version ${describeValue(version)}, and this release reads version ${VERSION}.`;
    return {
      code: 'invalid-document',
      message,
      fix: 'Update Scenewright, or correct the "scenewright" field.',
    };
  }
  const excess = excessOf(value);
  const fix = 'Split it, and keep images and tables in files of their own.';
  return excess === undefined
    ? undefined
    : { code: 'too-large', message: `The document has ${excess}.`, fix };
}

/** Keeps what a document may have, and says what it left out. `locate` finds a place in the document's file. */
export function checkDocument(
  value: unknown,
  catalog: Catalog,
  locate: Checking['locate'] = () => undefined,
): CheckedDocument {
  const problems: PlacedProblem[] = [];
  const checking: Checking = {
    catalog,
    locate,
    used: new Set(),
    checkNodes: (values, path) => values.flatMap((one, index) => checkNode(checking, one, [...path, index])),
    report(path, problem) {
      if (problems.length >= limits.problems) return;
      const source = locate(path);
      const where = source || path.length === 0 ? '' : `${describePath(path)}: `;
      problems.push({ ...problem, message: where + problem.message, path, source });
    },
  };
  const refusal = refusalOf(value);
  if (refusal) checking.report([], refusal);
  const parsed = refusal ? undefined : envelopeSchema.safeParse(value);
  for (const issue of parsed?.error?.issues ?? [])
    reportIssue(checking, [], issue, Object.keys(envelopeSchema.shape));
  if (!parsed?.data) return { used: [], problems };
  const { title, description } = parsed.data;
  const story = checking.checkNodes(parsed.data.story, ['story']);
  return { title, description, story, used: [...checking.used], problems };
}
