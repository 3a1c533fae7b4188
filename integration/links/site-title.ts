import type { Page } from '../model/page.ts';
import type { Settings } from '../options/settings.ts';

/** Unless the user gave one: the name of the package at the project's top, or of its only manual or package. */
export function siteTitle(pages: readonly Page[], { title, isTitleGiven, root }: Settings): string {
  if (isTitleGiven) return title;
  const packages = pages.flatMap((page) => page.package ?? []);
  return (
    packages.find(({ folder }) => folder === root)?.name ??
    theOnly(pages.flatMap(({ origin }) => origin?.name ?? [])) ??
    theOnly(packages.map(({ name }) => name)) ??
    title
  );
}

function theOnly(names: string[]): string | undefined {
  return new Set(names).size === 1 ? names[0] : undefined;
}
