import { dirname, join } from 'node:path';
import { defineCommand, UsageError } from '../command.ts';
import { checkAddress, existingFile, outputFolder } from '../option-values.ts';
import { count, report, shortPath } from '../report.ts';
import { buildAudienceSite } from '../room/build-room-sites.ts';
import { buildEmbed } from '../site/build-embed.ts';
import { buildSite } from '../site/build-site.ts';
import { isInside, writeSite } from '../site/write-site.ts';
import { withProject } from '../story/project.ts';

export default defineCommand({
  summary: 'Build a story into a static site that works under any path.',
  argument: 'STORY',
  options: {
    out: { value: 'DIR', default: 'dist', about: 'The folder to write the site in.' },
    title: { value: 'TEXT', about: "The page's title. Default: from the story." },
    description: { value: 'TEXT', about: "The page's description. Default: from the story." },
    lang: { value: 'CODE', default: 'en', about: "The page's language." },
    url: { value: 'URL', about: 'The address that the site will have, which its link preview needs.' },
    'no-posters': { about: 'Draw no posters and no link preview, and so start no browser.' },
    embed: { about: 'Build embed.js, which defines <scenewright-reel> for any page.' },
    server: { value: 'URL', about: 'Follow the room of this `scenewright serve`, and leave the notes out.' },
    'no-optimize': { about: 'Ship models, environments, images and videos as they are.' },
  },
  async run(path, options) {
    const story = existingFile(path);
    const out = outputFolder(options.out);
    if (isInside(join(dirname(story), 'public'), out)) {
      throw new UsageError('--out is in public/, which is copied into the site. Give another folder.');
    }
    checkAddress('--url', options.url);
    checkAddress('--server', options.server);
    if (options.embed && options.server !== undefined)
      throw new UsageError('--server needs a whole page. Leave out --embed.');
    const page = { ...options, posters: !options['no-posters'], compress: !options['no-optimize'] };
    const build = options.embed ? buildEmbed : options.server === undefined ? buildSite : buildAudienceSite;
    const { files, diagnostics, downloads } = await withProject(story, (project) => build(project, page));
    const code = report(diagnostics);
    writeSite(out, files);
    if (downloads) console.log(`${downloads}\n`);
    console.log(
      `Wrote ${count(files.size, 'file')} to ${shortPath(out)}${code ? ', less what has errors' : ''}.`,
    );
    return code;
  },
});
