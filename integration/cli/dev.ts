import { Command } from 'commander';
import { Addresses } from '../links/addresses.ts';
import { ProgressLine } from '../terminal.ts';
import { announce, choosePort, type ListenFlags, withListenFlags } from './listening.ts';
import { projectFor } from './project-for.ts';
import { type SharedFlags, sourceCommand } from './shared-flags.ts';

export function devCommand(): Command {
  return withListenFlags(sourceCommand(new Command('dev')))
    .description('preview the site, and update it as files change')
    .action(async (paths: string[], flags: SharedFlags & ListenFlags) => {
      const project = await projectFor(paths, flags);
      const server = { host: flags.host, port: await choosePort(flags) };
      const { serveWithAstro } = await import('../astro/run.ts');
      const port = await serveWithAstro(project, new ProgressLine(), server);
      announce(flags.host, port, new Addresses(project.host).page(''));
    });
}
