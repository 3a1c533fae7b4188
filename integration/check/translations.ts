import { dirname } from 'node:path';
import { remember } from '../base/collections.ts';
import { tryDecode } from '../links/addresses.ts';
import type { LinkedSite } from '../links/link-site.ts';
import type { BrokenReference, LinkedPage } from '../links/linked.ts';
import { findFragment } from '../links/resolve-file.ts';
import { splitUrl } from '../links/urls.ts';
import type { Finding } from '../model/finding.ts';
import type { Anchor } from '../model/page.ts';
import { startOf } from '../model/source-file.ts';
import { type LastChange, lastChangesIn } from '../sources/git-changes.ts';

/** Notes on a language that has no page and, if the option asks for them, on missing and outdated translations. */
export function checkTranslations(site: LinkedSite): Finding[] {
  return [
    ...unusedLocales(site),
    ...(site.settings.translations ? [...missing(site), ...outdated(site)] : []),
  ];
}

/** Tells a link that is right for the original from one that is simply wrong. */
export function withAnchorOfOriginal(finding: Finding, broken: BrokenReference, site: LinkedSite): Finding {
  const { near, reference } = broken;
  const original = near && site.translations.originalOf(near);
  if (!original || finding.repair !== undefined || 'name' in reference.target) return finding;
  const { target } = reference;
  const fragment = target.kind === 'url' ? splitUrl(target.url).fragment : (target.fragment ?? '');
  const anchor = findFragment(original, fragment)?.anchor;
  if (!anchor) return finding;
  const heading = sameHeading(anchor, original, near);
  const suggested = heading && finding.target?.replace(/#.*/, () => `#${heading.id}`);
  return {
    ...finding,
    hint: `Only the original, ${original.file.name}, has it. Link to the translated heading, or give that the id "${tryDecode(fragment)}".`,
    suggestions: [...new Set([...(suggested ? [suggested] : []), ...(finding.suggestions ?? [])])],
  };
}

/** The heading in the same place, if the two pages have the same outline. */
function sameHeading(anchor: Anchor, original: LinkedPage, translation: LinkedPage): Anchor | undefined {
  const [theirs = [], own = []] = [original, translation].map(({ anchors }) =>
    [...anchors.values()].filter(({ kind }) => kind === 'heading'),
  );
  const isAlike = theirs.length === own.length && theirs.every(({ depth }, at) => depth === own[at]?.depth);
  return isAlike ? own[theirs.indexOf(anchor)] : undefined;
}

/** Its name may be misspelt. */
function unusedLocales({ pages, translations, settings, files }: LinkedSite): Finding[] {
  if (!settings.locale) return [];
  return translations.locales
    .slice(1)
    .filter((locale) => !pages.some(({ localised }) => localised?.locale === locale))
    .map(({ lang, folder }) => ({
      code: 'missing-translation',
      message: `No page is in ${lang}, so /${folder}/ shows only originals.`,
      hint: `Put its pages in a folder called ${folder}, or name them as in index.${folder}.md.`,
      span: startOf(files.placeholder(settings.root)),
    }));
}

function missing({ pages, translations }: LinkedSite): Finding[] {
  const [main, ...others] = translations.locales;
  return pages.flatMap((page): Finding[] => {
    if (page.kind !== 'guide' || page.unlisted || page.localised?.locale !== main) return [];
    const lacking = others.filter((locale) => !translations.pageIn(locale, page)).map(({ lang }) => lang);
    if (lacking.length === 0) return [];
    const message = `This page is not translated into ${lacking.join(', ')}.`;
    return [
      { code: 'missing-translation', message, hint: 'Readers see the original.', span: startOf(page.file) },
    ];
  });
}

function outdated({ pages, translations, files, settings }: LinkedSite): Finding[] {
  const histories = new Map<string, Map<string, LastChange> | undefined>();
  const lastChangeOf = ({ file }: LinkedPage): LastChange | undefined => {
    const top = files.topOf(dirname(file.path));
    return remember(histories, top, () => lastChangesIn(top))?.get(file.path);
  };
  const findings = pages.flatMap((page): Finding[] => {
    const original = translations.originalOf(page);
    const [own, theirs] = original ? [page, original].map(lastChangeOf) : [];
    if (!original || !own || !theirs || own.age <= theirs.age) return [];
    const message = `The original, ${original.file.name}, has changed since this translation did.`;
    const hint = `See how: git diff ${own.commit} -- ${original.file.name}`;
    return [{ code: 'outdated-translation', message, hint, span: startOf(page.file) }];
  });
  if ([...histories.values()].every(Boolean)) return findings;
  const message = 'Outdated translations cannot be told without the whole git history.';
  const hint = 'In a shallow clone, fetch it: git fetch --unshallow';
  const span = startOf(files.placeholder(settings.root));
  return [...findings, { code: 'outdated-translation', severity: 'info', message, hint, span }];
}
