import { join } from 'node:path';
import { compareText } from '../../../base/collections.ts';
import { ancestorsOf } from '../../../base/paths.ts';
import type { ReadContext } from '../../../model/readers.ts';
import type { SourceFile } from '../../../model/source-file.ts';
import { playbookName } from './layout.ts';

/**
 * The nearest playbook. Its attributes, such as `idprefix`, shaped the anchors that people link to.
 * Antora takes a playbook of any name, so without one of the usual name, it is known by its keys.
 */
export function playbookFor(component: string, context: ReadContext): SourceFile | undefined {
  const above = ancestorsOf(component);
  const folders = above.slice(0, above.indexOf(context.root) + 1 || undefined);
  return (
    folders.map((folder) => context.read(join(folder, playbookName))).find(Boolean) ??
    folders.flatMap((folder) => playbooksIn(folder, context))[0]
  );
}

/** The shortest name first, as `site-local.yml` is a variant of `site.yml`. */
function playbooksIn(folder: string, context: ReadContext): SourceFile[] {
  return context
    .list(folder)
    .filter((name) => /\.ya?ml$/.test(name))
    .sort((a, b) => a.length - b.length || compareText(a, b))
    .flatMap((name) => context.read(join(folder, name)) ?? [])
    .filter(({ text }) => /^content:/m.test(text) && /^\s+sources:/m.test(text));
}
