import { resolve } from 'node:path';
import { Argument, Command } from 'commander';
import { printable } from '../check/printable.ts';
import type { Exporter } from '../exports/shared/export-folder.ts';
import { ProgressLine, summarise } from '../terminal.ts';
import type { Finish } from './exit-status.ts';
import { projectFor } from './project-for.ts';
import { type SharedFlags, sourceCommand } from './shared-flags.ts';

interface ExportFlags extends SharedFlags {
  out: string;
}

const exporters = {
  json: async (): Promise<Exporter> => (await import('../exports/json/index.ts')).jsonExporter,
  latex: async (): Promise<Exporter> => (await import('../exports/latex/index.ts')).latexExporter,
};

type Format = keyof typeof exporters;

export function exportCommand(finish: Finish): Command {
  const format = new Argument('<format>', 'what to write').choices(Object.keys(exporters));
  return sourceCommand(new Command('export').addArgument(format))
    .description('write every page as JSON or as LaTeX')
    .requiredOption('--out <folder>', 'where to write the files')
    .action(async (name: Format, paths: string[], flags: ExportFlags) => {
      await exportPages(await exporters[name](), paths, flags);
      finish('done');
    });
}

async function exportPages(exporter: Exporter, paths: string[], flags: ExportFlags): Promise<void> {
  const [{ Pipeline }, { refuseToReplace }, { writeExport }, { formatText }] = await Promise.all([
    import('../pipeline.ts'),
    import('../site/output-folder.ts'),
    import('../exports/shared/export-folder.ts'),
    import('../check/report-text.ts'),
  ]);
  const { options, host } = await projectFor(paths, flags);
  const folder = resolve(flags.out);
  const pipeline = new Pipeline(options, { ...host, sourcesOnly: paths.length > 0 });
  refuseToReplace(folder, pipeline.settings, exporter);

  const line = new ProgressLine();
  const { site, findings } = await pipeline.run(line.report);
  line.report('export');
  const warnings = new Set<string>();
  const files = await exporter.export(site, (message) => warnings.add(`warning: ${printable(message)}\n`));
  writeExport(folder, files, exporter, site);
  line.finish();
  process.stderr.write(formatText(findings) + [...warnings].join(''));
  process.stdout.write(`Wrote ${flags.out}: ${summarise(site.pages.length, findings)}\n`);
}
