import { remember } from '../base/collections.ts';
import { extensionOf } from '../base/paths.ts';
import { wordsOf } from '../base/text.ts';
import type { Anchor } from '../model/page.ts';
import type { Reference } from '../model/reference.ts';
import { tryDecode, withFragment } from './addresses.ts';
import { assetPath, canRunScript, isPublishable } from './assets.ts';
import type { LinkContext } from './context.ts';
import { linkTo } from './link-to.ts';
import type { Link, LinkedPage, Resolution } from './linked.ts';

/** Follows a reference to a file of the project, which may be a page, an asset or neither. */
export function resolveFile(
  written: string,
  fragment: string,
  reference: Reference,
  context: LinkContext,
): Resolution {
  const { files, pageIndex, repositories } = context;
  const path = files.asStored(written);
  const name = files.nameOf(path);
  const page = reference.usage ? undefined : pageIndex.atPath(path);
  const lines = /^L\d+(C\d+)?(-L?\d+(C\d+)?)?$/.exec(fragment)?.[0];
  if (page && lines && !page.anchors.has(fragment)) {
    const href = repositories.view(path, lines);
    return { link: href ? { href, label: name } : linkTo(page) };
  }
  if (page) return resolveFragment(page, fragment);

  const kind = files.kindOf(path);
  if (kind === 'outside') return { finding: files.outside(path) };
  if (kind === 'file' && isPublishable(path, reference.usage)) return resolveAsset(path, fragment, context);
  if (reference.usage === 'image') {
    const message = kind ? `${name} is not an image.` : `There is no image ${name}.`;
    return { finding: { code: 'missing-image', message, hint: 'Correct the path, or add the image.' } };
  }
  if (!kind) {
    return {
      finding: { code: 'missing-page', message: `There is no file ${name}.`, hint: 'Correct the path.' },
    };
  }
  const href = repositories.view(path, lines);
  if (href) return { link: { href: lines ? href : withFragment(href, tryDecode(fragment)), label: name } };
  return {
    finding: {
      code: 'unpublished-file',
      message: `${name} exists but is not part of the site, so the link is shown as text.`,
      hint: 'Add it to the sources, or name the repository with --git.url.',
    },
  };
}

export function resolveFragment(page: LinkedPage, fragment: string): Resolution {
  const link = findFragment(page, fragment);
  if (link) return { link };
  const message = `${page.url ?? page.file.name} has no anchor "${tryDecode(fragment)}".`;
  const finding = { code: 'missing-anchor', message, hint: 'Correct the part after "#".' } as const;
  // Pages of no generator are read on GitHub, which finds a heading in any case. Others do not, so it is reported.
  const heading = page.origin?.isPresumed ? page.anchors.get(tryDecode(fragment).toLowerCase()) : undefined;
  return { near: page, finding, link: heading?.kind === 'heading' ? linkTo(page, heading) : undefined };
}

export function findFragment(page: LinkedPage, fragment: string): Link | undefined {
  if (!fragment) return linkTo(page);
  const id = tryDecode(fragment);
  const anchor = [id, fragment, id.normalize('NFC'), id.normalize('NFD')].flatMap(
    (form) => page.anchors.get(form) ?? [],
  )[0];
  if (anchor) return linkTo(page, anchor);
  const definer = definerOf(id, page);
  if (definer) return linkTo(definer, definer.anchors.get(id));
  if (id === 'top') return linkTo(page);
  // An anchor with parameters is a symbol's, and every inventory lists those.
  if (page.hasUnlistedAnchors && !id.includes(','))
    return { ...linkTo(page), href: withFragment(page.href, id) };
  // GitHub's own spelling of every id.
  const unprefixed = page.anchors.get(id.replace(/^user-content-/, ''));
  const other = unprefixed ?? (page.origin?.hasLooseAnchors ? withSameWords(id, page) : undefined);
  return other && linkTo(page, other);
}

const definers = new WeakMap<LinkedPage['reexported'], Map<string, LinkedPage>>();

/** The page that defines the symbol which this one passes on under an id. */
function definerOf(id: string, { reexported }: LinkedPage): LinkedPage | undefined {
  const tabulate = (): Map<string, LinkedPage> =>
    new Map(reexported.flatMap(({ ids, page }) => ids.map((each) => [each, page] as const)));
  return remember(definers, reexported, tabulate).get(id);
}

const anchorsByWords = new WeakMap<LinkedPage['anchors'], Map<string, Anchor>>();

/** The first anchor whose id differs only in case, accents and punctuation. */
function withSameWords(id: string, { anchors }: LinkedPage): Anchor | undefined {
  const keyOf = (text: string): string => wordsOf(text).join(' ');
  const tabulate = (): Map<string, Anchor> =>
    new Map([...anchors.values()].reverse().map((anchor) => [keyOf(anchor.id), anchor]));
  return keyOf(id) ? remember(anchorsByWords, anchors, tabulate).get(keyOf(id)) : undefined;
}

function resolveAsset(
  path: string,
  fragment: string,
  { files, addresses, settings }: LinkContext,
): Resolution {
  const name = files.nameOf(path);
  if (settings.rawHtml !== 'trust' && canRunScript(path, files.tree)) {
    const message = `${name} was not published, because this ${extensionOf(path)} file can run script.`;
    return {
      finding: { code: 'unsafe-content', message, hint: "If it is trusted, set `rawHtml: 'trust'`." },
    };
  }
  const href = withFragment(addresses.file(assetPath(name)), tryDecode(fragment));
  return { link: { href, asset: path, label: name } };
}
