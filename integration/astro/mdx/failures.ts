import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { posixRelative } from '../../base/paths.ts';
import type { LinkedPage } from '../../links/linked.ts';
import type { Finding } from '../../model/finding.ts';
import { startOf } from '../../model/source-file.ts';
import type { Session } from '../session.ts';

/** A page whose code fails has a note that says why. It is a file, as `CompiledPage.astro` writes them too. */
function noteOf({ route }: LinkedPage, session: Session): string {
  return `${session.entryPath(route)}.failure`;
}

export function hasFailed(page: LinkedPage, session: Session): boolean {
  return existsSync(noteOf(page, session));
}

export function noteFailure(page: LinkedPage, cause: string, session: Session): void {
  if (!hasFailed(page, session)) writeFileSync(noteOf(page, session), cause);
}

/** The pages whose code could not be bundled, or threw while Astro built the site. */
export function mdxFindings(pages: readonly LinkedPage[], session: Session): Finding[] {
  return pages
    .filter((page) => page.compiled && hasFailed(page, session))
    .map((page) =>
      findingOf(page, readFileSync(noteOf(page, session), 'utf8'), session.pipeline.settings.root),
    );
}

export function findingOf({ body, file }: LinkedPage, error: string, root: string): Finding {
  const missing = /^Cannot find (?:package|module) '([^']+)'/.exec(error)?.[1];
  const culprit = body.data?.mdx?.imports.find(
    ({ specifier }) => `${specifier}/`.startsWith(`${missing}/`) || error.startsWith(`"${specifier}"`),
  );
  // No package has such a name.
  const isAlias = /^([~$#]|@\/)/.test(missing ?? '');
  const absence = isAlias
    ? "an alias that only the project's own Astro config knows"
    : 'which is not installed';
  const cause = missing
    ? `it needs "${culprit?.specifier ?? missing}", ${absence}`
    : fromRoot(error.split('\n')[0]?.replace(/[.:]$/, '') ?? '', root);
  return {
    code: 'unreadable-file',
    message: `This page's code cannot run: ${cause}.`,
    hint: `${isAlias ? 'Add docmoor to that config, or import by a relative path. ' : ''}Until that is fixed, the page is shown without its components.`,
    span: culprit?.span ?? startOf(file),
  };
}

/** A bundler names files absolutely, or from the folder that it runs in, which may be a scratch folder. */
function fromRoot(message: string, root: string): string {
  const lead = posixRelative(process.cwd(), root);
  const relative = lead.startsWith('..') ? message.replaceAll(`${lead}/`, '') : message;
  return relative.replaceAll(`${root}/`, '');
}
