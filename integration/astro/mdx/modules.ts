import { normalize } from 'node:path';
import type { LinkedPage } from '../../links/linked.ts';
import type { Session } from '../session.ts';

/** `@astrojs/mdx` goes by the extension, in lower case. */
export function moduleIdOf({ file }: LinkedPage): string {
  return file.path.replaceAll('\\', '/').replace(/(?<!\.mdx)$/, '.mdx');
}

/** A broken page counts too, as another may import it. */
export async function pageAt(id: string, session: Session): Promise<LinkedPage | undefined> {
  if (!/\.mdx$/i.test(id) || id.startsWith('\0')) return undefined;
  const { pageIndex } = (await session.current()).site;
  const page =
    pageIndex.atPath(normalize(id)) ?? pageIndex.atPath(normalize(id.replace(/(?<=\.mdx)\.mdx$/i, '')));
  return page?.reader === 'mdx' ? page : undefined;
}
