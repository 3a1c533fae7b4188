import { posix } from 'node:path';
import type { ReadContext } from '../../../model/readers.ts';
import type { Attributes } from '../resources.ts';
import { catalogOf } from './catalog.ts';
import type { AntoraFile } from './file.ts';

const siteDefaults: Attributes = { env: 'site', 'env-site': '', 'site-gen': 'antora', 'site-gen-antora': '' };

/** The attributes that Antora would give a page. docmoor's `attributes` option counts as the playbook's. */
export function attributesAt(antoraFile: AntoraFile, context: ReadContext): Attributes {
  const { component } = antoraFile;
  const parts = catalogOf(context).partsOf(component.name, component.version);
  const site = Object.entries({ ...component.playbookAttributes, ...context.source.attributes });
  const own = [...parts, component].flatMap(({ attributes }) => Object.entries(attributes));
  const locked = new Set(site.filter(([, value]) => !isOverridable(value)).map(([name]) => name));

  const attributes = new Map(Object.entries(siteDefaults));
  for (const [name, value] of [...site, ...own.filter(([name]) => !locked.has(name))]) {
    attributes.set(name, value && expand(value, attributes));
  }
  return { ...Object.fromEntries(attributes), ...intrinsicAttributes(antoraFile) };
}

function isOverridable(value: Attributes[string]): boolean {
  return value === false || !!value?.endsWith('@');
}

/** Values that refer to each other could otherwise double with every line. */
const longestValue = 64 * 1024;

function expand(value: string, known: Map<string, Attributes[string]>): string {
  const expanded = value.replace(/(?<!\\)\{([\w-]+)\}/g, (reference, name: string) => {
    const replacement = known.get(name);
    return typeof replacement === 'string' ? replacement.replace(/@$/, '') : reference;
  });
  return expanded.length > longestValue ? value : expanded;
}

function intrinsicAttributes({ component, module, family, relative }: AntoraFile): Attributes {
  const extension = posix.extname(relative);
  return {
    docname: relative.slice(0, relative.length - extension.length),
    docfile: posix.join('modules', module, family ? `${family}s` : '', relative),
    docfilesuffix: extension,
    imagesdir: '_images',
    attachmentsdir: '_attachments',
    examplesdir: 'example$',
    partialsdir: 'partial$',
    'page-component-name': component.name,
    'page-component-title': component.title,
    'page-component-version': component.version,
    'page-component-display-version': component.displayVersion || 'default',
    'page-version': component.version,
    'page-module': module,
    'page-relative-src-path': relative,
  };
}
