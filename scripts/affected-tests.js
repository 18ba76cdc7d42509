import { posix } from 'node:path';

/** A quoted path or workspace package. That finds imports, and also the `new URL()` of a fixture or a worker. */
const REFERENCE = /['"]((?:\.\.?|@scenewright)\/[^'"\n]+)['"]/g;
const TEST = /\.test\.[jt]sx?$/;

/** What the built command loads by name. */
const COMMAND_SOURCE = /^packages\/cli\/src\/(main|commands\/[a-z-]+)\.ts$/;
const startsCommand = (text) => text.includes('bin/scenewright.js');

function resolve(reference, from, texts) {
  if (reference.startsWith('.')) return posix.join(posix.dirname(from), reference);
  const [, name, ...entry] = reference.split('/');
  const { exports = {} } = JSON.parse(texts.get(`packages/${name}/package.json`) ?? '{}');
  const target = exports[['.', ...entry].join('/')];
  return posix.join('packages', name, target?.['scenewright-source'] ?? String(target));
}

/** For each file, those that use it. */
function findUsers(texts) {
  const files = [...texts.keys()];
  const users = new Map();
  for (const [file, text] of texts) {
    const used = [
      ...[...text.matchAll(REFERENCE)].map(([, reference]) => resolve(reference, file, texts)),
      // A test of built output imports nothing of the file that it is named for.
      ...(TEST.test(file) ? ['.ts', '.tsx'].map((extension) => file.replace(TEST, extension)) : []),
      ...(startsCommand(text) ? files.filter((other) => COMMAND_SOURCE.test(other)) : []),
    ];
    for (const target of used) users.set(target, [...(users.get(target) ?? []), file]);
  }
  return users;
}

/** The files that lead to any of `starts`, those included, fewest steps first. */
function reach(starts, users) {
  const reached = new Set(starts);
  for (const file of reached) for (const user of users.get(file) ?? []) reached.add(user);
  return reached;
}

const packageOf = (file) => file.split('/', 2).join('/');

/**
 * The tests that depend on the `changed` files: those of the same packages first, and then the nearest first.
 * `texts` holds every source file and package.json by its path from the root.
 */
export function affectedTests(changed, texts) {
  const users = findUsers(texts);
  const commandUsers = reach(
    [...texts.keys()].filter((file) => startsCommand(texts.get(file))),
    users,
  );
  const packages = new Set(changed.map(packageOf));
  const isFar = (file) => Number(!packages.has(packageOf(file)));
  return [...reach(changed, users)]
    .filter((file) => TEST.test(file) && texts.has(file))
    .sort((a, b) => isFar(a) - isFar(b))
    .map((file) => ({ file, needsBuild: commandUsers.has(file) }));
}
