import { corePlugin, defineElement, Scene, type Problem } from '@scenewright/core';
import { compileScenes } from '@scenewright/core/server';
import type { ReactNode } from 'react';
import { afterEach, describe, expect, it, vi } from 'vitest';
import {
  Animation,
  BodyPart,
  ContainedModel,
  Label,
  Model,
  ModelPart,
  modelPlugin,
  ModelRouter,
  Motion,
  Subpart,
  type ModelPluginOptions,
} from './index.ts';
import { checkModels, inspectModel, parseManifest } from './server.ts';
import { toy, toyGltf } from './toy.fixture.ts';

const glb = await toy();
const { json, bin } = await toyGltf();
const gltf = (changes: object = {}) => JSON.stringify({ ...json, ...changes });
const manifest = { version: 1, models: [{ type: 'Toy', path: '/toy.glb' }] } as const;

type Files = Record<string, string | Uint8Array<ArrayBuffer>>;

function serve(files: Files): void {
  vi.stubGlobal('fetch', async (url: string) =>
    url in files ? new Response(files[url]) : new Response(null, { status: 404 }),
  );
}
afterEach(() => vi.unstubAllGlobals());

async function check(content: ReactNode, files: Files = {}, options: ModelPluginOptions = { manifest }) {
  serve({ '/toy.glb': glb, ...files });
  const timeline = await compileScenes(<Scene key="a">{content}</Scene>, {
    plugins: [corePlugin(), modelPlugin(options)],
  });
  const problems: Problem[] = [...timeline.diagnostics];
  await checkModels(timeline, (problem) => problems.push(problem));
  return {
    said: problems.map(({ code, message, fix }) => `${code}: ${message} ${fix}`),
    ids: timeline.sample(0).ids(),
  };
}

describe('a wrong name', () => {
  it.each([
    [
      <Animation clipName="Lfit" />,
      /^unknown-clip: clipName="Lfit" names no clip in "\/toy.glb". Did you mean "Lift"\?/,
    ],
    [<Animation clipName="Somersault" />, /^unknown-clip: .*Use one of .*"Drop"/],
    [<Animation clipName="Lift" clipStart={30} />, /^unused-prop: clipStart \(30\) is past the end/],
    [<Animation clipStart={2} clipEnd={1} />, /^invalid-prop: .*comes before clipStart/],
    [
      <Animation gltfUrl="/stranger.glb" />,
      /^clip-mismatch: the clip "Lift" of "\/stranger.glb" moves no bone/,
    ],
    [<BodyPart boneId="HandL" />, /^unknown-bone: .*Did you mean "Hand.L"\?/],
    [<BodyPart meshId="Stud#3" />, /^unknown-mesh: .*Did you mean "Stud#1"\?/],
    [<BodyPart id="Bdy" />, /^unknown-part: .*Did you mean "Body"\?/],
    [<BodyPart />, /^missing-prop: .*names no part/],
    [<BodyPart id="Body" morph={{ Tal: 1 }} />, /^unknown-morph: .*Did you mean "Tall"\?/],
    [<ModelPart anchor="mixamorigArm" />, /^unknown-bone: anchor=.*Did you mean "mixamorig:Arm"\?/],
    [
      <ModelPart>
        <ContainedModel modelId="Toys" />
      </ModelPart>,
      /^unknown-model: .*ContainedModel: modelId="Toys".*Did you mean "Toy"\?/,
    ],
    [
      <ModelPart>
        <ContainedModel modelId="Toy">
          <Subpart id="Cor" />
        </ContainedModel>
      </ModelPart>,
      /^unknown-part: .*"Core"/,
    ],
    [<Motion commands={[{ type: 'spin', part: 'Hand' }]} />, /^unknown-bone: part="Hand"/],
    [
      <Motion commands={[{ type: 'spn' as 'spin' }]} />,
      /^invalid-prop: .*commands\[0\].type .*Did you mean "spin"\?/,
    ],
    [
      <Motion scenes={[{ duration: 1, commands: [{ type: 'bob', period: 0 }] }]} />,
      /scenes\[0\].commands\[0\].period expected a finite number above 0, got 0/,
    ],
    [<Label text="Here" />, /^wrong-parent: .*Label cannot stand under Model.*<BodyPart> or <Subpart>/],
  ])('is named with its fix, and the model stays (%#)', async (child, expected) => {
    const { said, ids } = await check(
      <Model id="toy" type="Toy">
        {child}
      </Model>,
      { '/stranger.glb': await toy({ hand: 'Paw' }) },
    );
    expect(said).toEqual([expect.stringMatching(expected)]);
    expect(ids).toContain('toy');
  });

  it('leaves out a model of an unknown type or with no file, and no other', async () => {
    const { said, ids } = await check(
      <>
        <Model id="a" type="toy" />
        <Model id="b" />
        <Model id="c" type="Toy" variant="Nigth" />
      </>,
    );
    expect(said).toEqual(
      [
        /^unknown-model: .*Did you mean "Toy"\?/,
        /^missing-prop: .*names no file/,
        /^unknown-variant: .*"Night"/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    expect(ids).toEqual(['c']);
  });
});

describe('a bad file', () => {
  const cyclic = { nodes: [{ children: [1] }, { children: [0] }], scenes: [{ nodes: [0] }] };
  it.each<[string, Files[string] | undefined, string]>([
    ['missing', undefined, 'the server answered 404'],
    ['a web page', '<!DOCTYPE html><title>App</title>', 'an HTML page'],
    ['a pointer', 'version https://git-lfs.github.com/spec/v1\noid sha256:0', 'Git LFS pointer'],
    ['a truncated .glb', glb.slice(0, 900), `cut short: 900 of its ${glb.length} bytes`],
    ['a truncated .gltf', gltf().slice(0, 900), 'its JSON is cut short'],
    ['another format', 'Kaydara FBX Binary', 'not a glTF file'],
    ['other JSON', '{ "name": "toy" }', 'JSON, but not glTF'],
    ['glTF 1', gltf({ asset: { version: '1.0' } }), 'glTF version 1.0'],
    [
      'without its .bin',
      gltf({ buffers: [{ uri: 'gone.bin', byteLength: 4 }] }),
      'data file "/a/gone.bin" could not be read: the server answered 404',
    ],
    [
      'with a short .bin',
      gltf({ buffers: [{ uri: 'toy.bin', byteLength: 1e6 }] }),
      '"/a/toy.bin" is cut short',
    ],
    [
      'too large',
      gltf({ buffers: [{ uri: 'toy.bin', byteLength: 6e8 }] }),
      'the limit for a model is 500 MB',
    ],
    [
      'in need of an extension',
      gltf({ extensionsRequired: ['KHR_gaussian_splatting'] }),
      'requires KHR_gaussian_splatting',
    ],
    ['its own ancestor', gltf(cyclic), 'node 0 is its own ancestor'],
    ['short of a mesh', gltf({ meshes: [] }), 'refers to mesh 0, which it lacks'],
    ['misshapen', gltf({ skins: 7 }), 'not laid out as glTF is'],
  ])('that is %s names its URL and the cause', async (_, contents, cause) => {
    const files = { '/a/toy.bin': bin, ...(contents === undefined ? {} : { '/a/model': contents }) };
    const { said } = await check(
      <Model src="/a/model">
        <Animation clipName="Lift" />
      </Model>,
      files,
    );
    expect(said).toEqual([expect.stringContaining('asset-failed: src="/a/model" could not be loaded: ')]);
    expect(said[0]).toContain(cause);
  });

  it('that lacks a texture names the texture', async () => {
    const files = { '/toy.gltf': gltf({ images: [{ uri: 'maps/wood.png' }] }), '/toy.bin': bin };
    expect((await check(<Model src="/toy.gltf" />, files)).said).toEqual([
      expect.stringMatching(/^texture-failed: the texture "\/maps\/wood.png" of "\/toy.gltf".*404/),
    ]);
  });

  it.each([
    ['with a byte-order mark', Buffer.from(`\ufeff${gltf()}`)],
    ['in UTF-16', Buffer.from(`\ufeff${gltf()}`, 'utf16le')],
    ['in big-endian UTF-16 with no mark', Buffer.from(gltf(), 'utf16le').swap16()],
  ])('is not one that was merely saved %s', async (_, bytes) => {
    serve({ '/toy.gltf': new Uint8Array(bytes), '/toy.bin': bin });
    expect(await inspectModel('/toy.gltf')).toMatchObject({
      parts: ['Body', 'Core', 'Hand.L', 'Stud', 'Stud#1', 'Stud#2'],
      clips: ['Lift', 'Drop', 'Grow'].map((name) => ({ name, duration: 2 })),
      triangles: 60,
      bytes: bytes.length + bin.length,
    });
  });
});

describe('a manifest', () => {
  const entry = manifest.models[0];
  it.each([
    [[], 'it is [], not an object'],
    [{ models: [] }, 'version expected 1, got undefined'],
    [{ version: 2, models: [] }, 'version expected 1, got 2'],
    [{ version: 1, model: [] }, 'Did you mean "models"?'],
    [{ version: 2, meshes: [] }, 'version expected 1, got 2'],
    [
      { version: 1, models: [{ type: 'Toy', paht: '/a.glb' }] },
      'models[0] takes no "paht". Did you mean "path"?',
    ],
    [{ version: 1, models: {} }, 'models expected a list'],
    [{ version: 1, models: [{ type: 'Toy' }] }, 'models[0].path expected text, got undefined'],
    [
      { version: 1, models: [{ ...entry, scale: '2' }] },
      'models[0].scale expected a finite number above 0, got "2"',
    ],
    [{ version: 1, models: [{ ...entry, type: '' }] }, 'models[0].type is empty'],
    [{ version: 1, models: [entry, entry] }, 'models[0] and models[1] both have the type "Toy"'],
    [{ version: 1, models: [], animations: [null] }, 'animations[0] expected an object'],
  ])('that is malformed is refused by field (%#)', (value, cause) => {
    expect(() => parseManifest(value)).toThrow(cause);
  });

  it('takes a number as a name, and null or undefined as left out', () => {
    const models = [{ type: 7, path: '/a.glb', scale: null, note: undefined }];
    expect(parseManifest({ version: 1, models })).toEqual({
      version: 1,
      models: [{ type: '7', path: '/a.glb' }],
      animations: [],
    });
  });

  it('is read from its URL, or from the default', async () => {
    const files = { '/m.json': JSON.stringify(manifest), '/scene-manifest.json': JSON.stringify(manifest) };
    for (const options of [{ manifestUrl: '/m.json' }, {}]) {
      expect(await check(<Model id="toy" type="Toy" />, files, options)).toEqual({ said: [], ids: ['toy'] });
    }
  });

  it('that cannot be read costs only the models that need it', async () => {
    const { said, ids } = await check(
      <>
        <Model id="a" type="Toy" />
        <Model id="b" src="/toy.glb" />
      </>,
      { '/m.json': '{ "version": 1,' },
      { manifestUrl: '/m.json' },
    );
    expect(said).toEqual([
      expect.stringMatching(/^manifest-failed: .*"\/m.json" could not be read: its JSON is cut short/),
    ]);
    expect(ids).toEqual(['b']);
  });
});

it('keeps the name ModelRouter working, in a story and as a parent', async () => {
  const Tag = defineElement({ name: 'Tag', props: {}, parents: ['ModelRouter'], implicit: true });
  const model = (
    <ModelRouter id="toy" src="/toy.glb">
      <Tag id="tag" />
    </ModelRouter>
  );
  expect(await check(model)).toEqual({ said: [], ids: ['toy', 'toy/tag'] });
});
