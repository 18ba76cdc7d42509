import { writeAssets } from '../assets/write-assets.ts';
import { defineCommand } from '../command.ts';

export default defineCommand({
  summary: 'Write the model manifest, and types for the names in the models.',
  argument: 'FILE',
  options: {
    manifest: {
      value: 'FILE',
      about: 'Where the manifest goes. Default: public/scene-manifest.json beside FILE.',
    },
    types: {
      value: 'FILE',
      about: 'Where the types go. Default: scene-assets.d.ts in src/ beside FILE, or else beside it.',
    },
  },
  run: writeAssets,
});
