import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { OWN_FOLDER, readPackageJson } from '../package-json.ts';

/** A package that a story may import without installing it. */
export interface Library {
  readonly name: string;
  readonly folder: string;
  /** It is the command's copy among the user's, or the reverse. Left to Node, it would import second copies of the others. */
  readonly borrowed: boolean;
}

/** The packages of which a page must have one copy. */
export function libraryNames(): string[] {
  const { dependencies = {}, peerDependencies = {} } = readPackageJson(OWN_FOLDER);
  const scoped = Object.keys(dependencies).filter((name) => name.startsWith('@scenewright/'));
  return [...scoped, ...Object.keys(peerDependencies)];
}

/** Where Node would find a package from a folder. */
export function findPackage(name: string, from = OWN_FOLDER): string | undefined {
  const candidate = join(from, 'node_modules', name);
  if (existsSync(join(candidate, 'package.json'))) return realpathSync(candidate);
  return dirname(from) === from ? undefined : findPackage(name, dirname(from));
}

const isOurs = ({ name }: Library): boolean => name.startsWith('@scenewright/');

/** A library's optional peers are the user's to install. It must share their copy, and they must share its React. */
function withOptionalPeers(library: Library, storyFolder: string, all: readonly Library[]): Library[] {
  if (!isOurs(library)) return [library];
  const peers = Object.keys(readPackageJson(library.folder).peerDependenciesMeta ?? {}).flatMap((name) => {
    const folder = findPackage(name, storyFolder);
    return folder ? [{ name, folder, borrowed: true }] : [];
  });
  // One that others import stays with Node, or they would each have a second copy of it.
  const isImported = all
    .filter(isOurs)
    .some(({ folder }) => library.name in (readPackageJson(folder).dependencies ?? {}));
  return [peers.length > 0 && !isImported ? { ...library, borrowed: true } : library, ...peers];
}

/**
 * Picks one copy of each library. A folder with Scenewright installed keeps its own, and borrows what it lacks.
 * Any other gets all of ours, since a React or three that is there for another project may be of any version.
 */
export function chooseLibraries(folder: string): Library[] {
  const names = libraryNames();
  const installed = names
    .filter((name) => name.startsWith('@scenewright/'))
    .flatMap((name) => findPackage(name, folder) ?? []);
  const searchFolders = installed.length > 0 ? [folder, ...installed] : [];
  const findInstalled = (name: string) => searchFolders.map((from) => findPackage(name, from)).find(Boolean);
  const isMixed = names.some((name) => (findInstalled(name) ?? findPackage(name)) !== findPackage(name));
  const libraries = names.flatMap((name) => {
    const found = findInstalled(name) ?? findPackage(name);
    return found ? [{ name, folder: found, borrowed: isMixed && found === findPackage(name) }] : [];
  });
  return libraries.flatMap((library) => withOptionalPeers(library, folder, libraries));
}
