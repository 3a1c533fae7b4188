import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import { basename, dirname, join, resolve } from 'node:path';
import { Command } from 'commander';
import { UserError } from '../base/errors.ts';
import { readManifest } from '../site/output-manifest.ts';
import { manifestName } from '../sources/discover.ts';
import { statOf } from '../sources/disk.ts';
import { announce, choosePort, type ListenFlags, withListenFlags } from './listening.ts';
import { projectFor } from './project-for.ts';

export function previewCommand(): Command {
  return withListenFlags(new Command('preview'))
    .description('serve a built site')
    .option('--out <folder>', "the built site (default: _site, or Astro's outDir)")
    .action(async (flags: ListenFlags & { out?: string }) => {
      const folder = staticPartOf(resolve(flags.out ?? (await projectFor([], {})).host.outDir));
      const manifest = readManifest(folder);
      if (!manifest)
        throw new UserError(`There is no built site in ${folder}.`, 'Run `docmoor build` first.');
      const port = await choosePort(flags);
      await once(
        createServer(await siteHandler(folder, manifest.base)).listen(port, flags.host),
        'listening',
      );
      announce(flags.host, port, manifest.base);
    });
}

/** With an adapter, the static files are in a folder of their own, which has a manifest too. */
function staticPartOf(folder: string): string {
  const inner = readManifest(folder)?.files.find((name) => basename(name) === manifestName);
  return inner && !statOf(join(folder, 'index.html')) ? join(folder, dirname(inner)) : folder;
}

/** Answers as a static host would, under the base that the site was built for. */
async function siteHandler(folder: string, base: string): Promise<RequestListener> {
  const { default: sirv } = await import('sirv');
  const serveFile = sirv(folder, { dev: true });
  const notFoundPage = join(folder, '404.html');
  return (request, response) => {
    const notFound = (): void => {
      response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' });
      response.end(statOf(notFoundPage) ? readFileSync(notFoundPage) : 'Not found');
    };
    const url = request.url ?? '/';
    if (url.startsWith(base)) {
      request.url = url.slice(base.length - 1);
      serveFile(request, response, notFound);
    } else if (url === '/' || `${url}/` === base) response.writeHead(302, { Location: base }).end();
    else notFound();
  };
}
