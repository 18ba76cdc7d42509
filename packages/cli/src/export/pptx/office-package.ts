import { strToU8, zipSync, type Zippable } from 'fflate';
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { Bitmap } from './slide-model.ts';
import { OFFICE, xml, type Xml } from './xml.ts';

export const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';

const bytesOf = ({ markup }: Xml): Uint8Array =>
  strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${markup}`);

/** The zip file that Office keeps a document in: its parts, their types, and what each refers to. */
export function createPackage() {
  const files: Zippable = {};
  const types: Xml[] = [];
  const relations = new Map<string, Xml[]>();

  function addRelation(from: string, type: string, target: Xml): string {
    const list = relations.get(from) ?? [];
    const id = `rId${list.length + 1}`;
    const uri = type.startsWith(PACKAGE) ? type : `${OFFICE}/relationships/${type}`;
    relations.set(from, [...list, xml`<Relationship Id="${id}" Type="${uri}" ${target}/>`]);
    return id;
  }

  return {
    add(path: string, type: string, content: Xml): void {
      files[path] = bytesOf(content);
      types.push(
        xml`<Override PartName="/${path}" ContentType="application/vnd.openxmlformats-${type}+xml"/>`,
      );
    },

    /** Gives its path. A picture that several slides have is stored once. */
    addBitmap({ bytes, extension }: Bitmap): string {
      const path = `ppt/media/${createHash('sha256').update(bytes).digest('hex').slice(0, 16)}.${extension}`;
      files[path] = [bytes, { level: 0 }];
      return path;
    },

    /** Gives the id by which one part knows another. The package itself is `''`. */
    relate: (from: string, type: string, to: string): string =>
      addRelation(from, type, xml`Target="${posix.relative(`/${posix.dirname(from)}`, `/${to}`)}"`),

    link: (from: string, url: string): string =>
      addRelation(from, 'hyperlink', xml`Target="${url}" TargetMode="External"`),

    zip(): Uint8Array {
      for (const [from, list] of relations) {
        files[posix.join(posix.dirname(from), '_rels', `${posix.basename(from)}.rels`)] = bytesOf(
          xml`<Relationships xmlns="${PACKAGE}/relationships">${list}</Relationships>`,
        );
      }
      const contentTypes = xml`<Types xmlns="${PACKAGE}/content-types">
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
        <Default Extension="xml" ContentType="application/xml"/>
        <Default Extension="png" ContentType="image/png"/>
        <Default Extension="jpeg" ContentType="image/jpeg"/>
        ${types}</Types>`;
      return zipSync({ '[Content_Types].xml': bytesOf(contentTypes), ...files });
    },
  };
}
