// Writes icons/*.bin and src/icons/packs/*.ts from the icon sets among the development dependencies.
// A pack is a run of deflated SVG files, so that one icon is one range of bytes.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { format, resolveConfig } from 'prettier';
import * as glyphs from './icon-glyphs.js';
import { shortNames } from './icon-short-names.js';

const require = createRequire(import.meta.url);
const root = join(import.meta.dirname, '..');

/** A server that ignores ranges sends a whole pack, so packs are small. */
const PACK_BYTES = 48_000;
/** Larger logos are illustrations, which make poor icons. */
const MAX_ICON_BYTES = 12_000;

const svg = (box, body) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64" viewBox="${box}">${body}</svg>`;
const parse = (file) => ({
  box:
    /viewBox="([^"]+)"/.exec(file)?.[1] ??
    `0 0 ${/width="([\d.]+)/.exec(file)[1]} ${/height="([\d.]+)/.exec(file)[1]}`,
  body: file
    .replace(/^[^]*?<svg[^>]*>|<\/svg>\s*$|<title>.*?<\/title>/g, '')
    .replaceAll('xlink:href', 'href'),
});

/** Logos are drawn for a white page, so each gets a white tile, like the coloured tiles of AWS. */
const onTile = ({ box, body }) =>
  svg(
    '0 0 64 64',
    `<rect width="64" height="64" rx="13" fill="#fff"/><svg x="9" y="9" width="46" height="46" viewBox="${box}">${body}</svg>`,
  );

const rounded = ({ box, body }) =>
  svg(
    '0 0 64 64',
    `<clipPath id="tile"><rect width="64" height="64" rx="13"/></clipPath><g clip-path="url(#tile)"><svg width="64" height="64" viewBox="${box}">${body}</svg></g>`,
  );

const kebab = (name) =>
  name
    .replace(/^(AWS|Amazon)|\.svg$/g, '')
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z])/g, '$1$3-$2$4')
    .toLowerCase();

function aws() {
  const folder = join(dirname(require.resolve('aws-icons/package.json')), 'icons');
  const read = (kind, wrap, wanted = () => true) =>
    readdirSync(join(folder, kind))
      .filter((file) => !file.includes('Dark') && wanted(file))
      .map((file) => [kebab(file), wrap(parse(readFileSync(join(folder, kind, file), 'utf8')))]);
  const general = (file) => !/^(AWS|Amazon)/.test(file) || /Gateway\.svg$/.test(file);
  return [
    ...read('resource', onTile, general),
    ...read('architecture-group', rounded),
    ...read('architecture-service', rounded),
  ];
}

function iconify(set) {
  const { icons, aliases = {}, width = 16, height = 16 } = require(`@iconify-json/${set}/icons.json`);
  const aliased = Object.entries(aliases).map(([name, { parent }]) => [name, icons[parent]]);
  return [...Object.entries(icons), ...aliased]
    .filter(([, icon]) => icon)
    .map(([name, icon]) => [
      name,
      {
        box: `${icon.left ?? 0} ${icon.top ?? 0} ${icon.width ?? width} ${icon.height ?? height}`,
        body: icon.body,
      },
    ]);
}

/** Where a product has both a wordmark and a symbol, its name means the symbol. */
function tech() {
  const logos = new Map(iconify('logos').filter(([name]) => !name.startsWith('aws-')));
  return [...logos]
    .filter(([name]) => !logos.has(`${name}-icon`))
    .map(([name, logo]) => [name.replace(/-icon$/, ''), onTile(logo)]);
}

function ui() {
  return iconify('heroicons')
    .filter(([name]) => !/-(16|20)-solid$/.test(name))
    .map(([name, { box, body }]) => [name, svg(box, body.replaceAll('currentColor', '#fff'))]);
}

const glyphSets = {
  lucide: new Map(iconify('lucide')),
  eos: new Map(iconify('eos-icons')),
};

/** The icons of a list in icon-glyphs.js: each glyph in one colour, `size` wide, on a backing. */
function drawn(list, { backing = '', color = '#fff', size = 64 } = {}) {
  return list
    .trim()
    .split(/\s+/)
    .map((entry) => {
      const [name, source = name] = entry.split('=');
      const [glyph, set = 'lucide'] = source.split('/').reverse();
      const found = glyphSets[set].get(glyph);
      if (!found) throw new Error(`There is no glyph "${source}" for "${name}".`);
      const place = `x="${32 - size / 2}" y="${32 - size / 2}" width="${size}" height="${size}"`;
      return [
        name,
        svg(
          '0 0 64 64',
          `${backing}<svg ${place} viewBox="${found.box}">${found.body.replaceAll('currentColor', color)}</svg>`,
        ),
      ];
    });
}

const tile = (fill) => `<rect width="64" height="64" rx="13" fill="${fill}"/>`;
const HEPTAGON =
  '<path d="M32 4 55.5 15.3 61.2 40.7 45 61H19L2.8 40.7 8.5 15.3Z" fill="#326ce5" stroke="#326ce5" stroke-width="5" stroke-linejoin="round" transform="translate(0 -.5)"/>';

const namespaces = {
  aws,
  azure: () => drawn(glyphs.azure, { backing: tile('#0078d4'), size: 42 }),
  gcp: () => drawn(glyphs.gcp, { backing: tile('#fff'), color: '#1a73e8', size: 44 }),
  k8s: () => drawn(glyphs.k8s, { backing: HEPTAGON, size: 38 }),
  tech,
  ui,
  net: () => drawn(glyphs.net, { size: 58 }),
  security: () => drawn(glyphs.security, { size: 58 }),
  data: () => drawn(glyphs.data, { size: 58 }),
};

for (const folder of ['icons', 'src/icons/packs']) mkdirSync(join(root, folder), { recursive: true });
for (const file of readdirSync(join(root, 'icons')))
  if (file.endsWith('.bin')) rmSync(join(root, 'icons', file));

for (const [namespace, read] of Object.entries(namespaces)) {
  const icons = [...new Map(read())]
    .map(([name, file]) => ({ name, bytes: deflateSync(file, { level: 9 }) }))
    .filter(({ bytes }) => bytes.length <= MAX_ICON_BYTES)
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const packs = [];
  let filled = Infinity;
  for (const icon of icons) {
    if (filled >= PACK_BYTES) filled = packs.push([]) && 0;
    packs.at(-1).push(icon);
    filled += icon.bytes.length;
  }
  const entries = packs.map((pack, index) => {
    const file = `icons/${namespace}-${index}.bin`;
    writeFileSync(join(root, file), Buffer.concat(pack.map(({ bytes }) => bytes)));
    const contents = pack.map(({ name, bytes }) => `${name}:${bytes.length}`).join(' ');
    return `{ url: new URL('../../../${file}', import.meta.url), contents: '${contents}' }`;
  });
  const filepath = join(root, `src/icons/packs/${namespace}.ts`);
  const short = `export const shortNames: Readonly<Record<string, string>> = ${JSON.stringify(shortNames[namespace] ?? {})};`;
  const source = `// Written by scripts/pack-icons.js.\nexport default [${entries.join(',\n')}];\n\n${short}\n`;
  writeFileSync(filepath, await format(source, { ...(await resolveConfig(filepath)), filepath }));
  console.log(`${namespace}: ${icons.length} icons in ${packs.length} packs`);
}
