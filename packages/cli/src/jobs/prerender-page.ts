import {
  describeError,
  SceneEngine,
  SceneReel,
  ScrollStory,
  type Diagnostic,
  type Timeline,
} from '@scenewright/core';
import { backgroundAt, WantsHintsContext } from '@scenewright/core/tooling';
import { isLight, paintOf } from '@scenewright/marks';
import { decodeHTML, escapeUTF8 } from 'entities';
import { createElement, type ReactNode } from 'react';
import { prerender } from 'react-dom/static';
import { contentOf } from '../page/story-content.ts';
import { posterMark } from '../site/first-picture/first-scene-html.ts';
import { LAPTOP, type BothWays } from './compile-story.ts';
import { layOutFirstScene, withoutHints } from './first-scene.ts';
import { sceneFigures, type SceneFigures } from './scene-figures.ts';

/** A story as HTML that needs no JavaScript. */
export interface Prerendered {
  /** All its scenes, to be set one under another as a document. */
  readonly html: string;
  /** The page as it opens, with the first scene laid out as it will play. */
  readonly firstScene: string | undefined;
  /** The elements that style both. React knows them for its own if they are in the page's head. */
  readonly styles: string;
  /** The `og:image` that the story renders. */
  readonly preview: string | undefined;
  /** The text of a `title` element that the story renders. */
  readonly title: string | undefined;
  readonly heading: string | undefined;
  readonly description: string | undefined;
}

/** What plays a file of scenes alone: a page that scrolls, or a reel that fills its parent. A `document` is a page with no first scene. */
export type Player = 'page' | 'reel' | 'document';

/** A whole page has its `own` players, and the engine that is put round it shows nothing. */
const PLAYERS: Record<'page' | 'reel' | 'own', (content: ReactNode) => ReactNode> = {
  page: (content) => createElement(ScrollStory, { inferPlugins: true }, content),
  reel: (content) => createElement(SceneReel, { inferPlugins: true, style: { height: '100%' } }, content),
  own: (content) => createElement(SceneEngine, { inferPlugins: true }, content),
};

const TIMEOUT_MS = 30_000;
/** What search engines show of a description. */
const LONGEST_DESCRIPTION = 160;
const SCENE = /(<section class="sw-scene-text" style=")/;
/** React moves these ahead of the content. One that is left there belongs to an SVG. */
const HOISTED = /^(?:<(?:link|meta)\b[^>]*>|<(style|title|script)\b[^>]*>.*?<\/\1>)*/s;

async function render(
  player: ReactNode,
  wantsHints: boolean,
  onError: (error: unknown) => void,
): Promise<string> {
  const page = createElement(WantsHintsContext, { value: wantsHints }, player);
  // React would otherwise send long content hidden, for a script to put in place.
  const options = { progressiveChunkSize: Infinity, signal: AbortSignal.timeout(TIMEOUT_MS), onError };
  return new Response((await prerender(page, options)).prelude).text();
}

/** With JavaScript on, the player replaces this markup. Meanwhile it must run nothing, and load only what is seen. */
const stopLoading = (html: string): string =>
  html
    .replace(
      /<script\b.*?<\/script>|<link rel="preload"[^>]*>|<template\b[^>]*><\/template>|<!--[$/! ]*-->/gs,
      '',
    )
    .replace(/<(img|iframe)\b(?![^>]* loading=)/g, '<$1 loading="lazy"')
    .replace(
      /<(video|audio)\b([^>]*)>/g,
      (_, tag: string, rest: string) =>
        `<${tag} preload="none"${rest.replace(/ (autoPlay|preload)="[^"]*"/gi, '')}>`,
    );

function textOf(pattern: RegExp, html: string): string | undefined {
  const texts = Array.from(html.matchAll(pattern), ([, inner]) =>
    inner!.replace(/<br\/?>/g, ' ').replace(/<[^>]*>/g, ''),
  );
  return texts.map((text) => decodeHTML(text).replace(/\s+/g, ' ').trim()).find(Boolean);
}

function shorten(text: string | undefined): string | undefined {
  const characters = [...(text ?? '')];
  if (characters.length <= LONGEST_DESCRIPTION) return text;
  return `${characters
    .slice(0, LONGEST_DESCRIPTION - 1)
    .join('')
    .replace(/ \S*$/, '')}…`;
}

function colorsOf(timeline: Timeline, progress: number): string {
  const { color } = backgroundAt(timeline, progress);
  return `--sw-paper:${color};--sw-ink:${isLight(paintOf(color)) ? '#0d1018' : '#f4f6fb'};`;
}

/** Where the section that `html` starts inside ends. */
function endOfSection(html: string): number {
  let depth = 0;
  for (const { 1: closes, index } of html.matchAll(/<(\/?)section\b/g))
    if ((depth += closes ? -1 : 1) < 0) return index;
  return html.length;
}

function figuresHtml({ content, viewBox, description }: SceneFigures): string {
  const label = description ? ` role="group" aria-label="${escapeUTF8(description)}"` : '';
  return `<svg class="sw-static-figures" viewBox="${viewBox.join(' ')}"${label}>${content}</svg>`;
}

/** Gives each scene's section its colours, its figures and a place for its poster. */
async function illustrate(html: string, timelines: readonly Timeline[]) {
  const scenes = timelines.flatMap((timeline, story) =>
    timeline.scenes.map(({ id, start }, index) => ({
      timeline,
      start,
      index,
      poster: posterMark(story, id),
    })),
  );
  const [before, ...pieces] = html.split(SCENE);
  // A scene with an error has a section and is in no timeline. The figures then follow all the text.
  const isPaired = pieces.length === scenes.length * 2;
  const parts = [isPaired ? before! : html];
  let description: string | undefined;
  for (const [at, { timeline, start, index, poster }] of scenes.entries()) {
    const figures = await sceneFigures(timeline, index, `s${at}`, LAPTOP);
    const opening = `<section class="sw-scene-text" style="${colorsOf(timeline, start)}`;
    const rest = isPaired ? pieces[at * 2 + 1]! : '"></section>';
    const end = endOfSection(rest);
    parts.push(opening, rest.slice(0, end), figures ? figuresHtml(figures) : '', poster, rest.slice(end));
    description ??= figures?.description;
  }
  return { html: parts.join(''), description };
}

/** Renders a story's text and figures. What cannot be rendered is added to `diagnostics`, and left out. */
export async function prerenderPage(
  exports: Record<string, unknown>,
  stories: readonly BothWays[],
  { player, isPage }: { readonly player: Player; readonly isPage: boolean },
  diagnostics: Diagnostic[],
): Promise<Prerendered | undefined> {
  function onError(error: unknown): void {
    const cause = describeError(error);
    if (diagnostics.some(({ message }) => message.includes(cause))) return;
    const message = `Part of the story is missing from the page without JavaScript, because rendering it threw "${cause}".`;
    const fix = 'Use what only a browser has in an effect or an event handler.';
    diagnostics.push({ code: 'not-prerendered', severity: 'warning', message, fix });
  }
  const hasFirstScene = player !== 'document';
  const play = PLAYERS[isPage ? 'own' : hasFirstScene ? player : 'page'];
  const markup = await render(play(contentOf(exports.default)), hasFirstScene, onError).catch(onError);
  if (markup === undefined) return undefined;

  const [hoisted] = HOISTED.exec(markup)!;
  const text = stopLoading(markup.slice(hoisted.length));
  const { html, description } = await illustrate(
    withoutHints(text),
    stories.map(({ wide }) => wide),
  );
  const styles = hoisted.match(/<style\b.*?<\/style>|<link rel="stylesheet"[^>]*>/gs) ?? [];
  const own = /<meta(?=[^>]* name="description")[^>]* content="([^"]*)"/g;
  return {
    html,
    firstScene: hasFirstScene ? await layOutFirstScene(text, stories) : undefined,
    styles: styles.join(''),
    preview: textOf(/<meta(?=[^>]* property="og:image")[^>]* content="([^"]*)"/g, hoisted),
    title: textOf(/<title\b[^>]*>(.*?)<\/title>/gs, hoisted),
    heading: textOf(/<h[12]\b[^>]*>(.*?)<\/h[12]>/gs, text),
    description:
      textOf(own, hoisted) ??
      shorten(
        textOf(/<p\b[^>]*>(.*?)<\/p>/gs, text.slice(Math.max(text.search(/<h[12]\b/), 0))) ?? description,
      ),
  };
}
