import { basename, join } from 'node:path';
import * as v from 'valibot';
import { type Document, parseDocument, visit } from 'yaml';
import type { Finding } from '../../../model/finding.ts';
import type { ReadContext } from '../../../model/readers.ts';
import type { SourceFile, Span } from '../../../model/source-file.ts';
import type { Attributes } from '../resources.ts';
import { playbookName } from './layout.ts';
import { playbookFor } from './playbook.ts';

/** One folder with an `antora.yml`. Several folders may make up one version of a component. */
export interface Component {
  folder: string;
  descriptor: SourceFile | undefined;
  name: string;
  /** Empty for a component without versions. */
  version: string;
  displayVersion: string;
  title: string;
  isPrerelease: boolean;
  startPage: string | undefined;
  /** Paths from `folder`. */
  navigation: string[];
  attributes: Attributes;
  playbookAttributes: Attributes;
  /** The playbook is not called `antora-playbook.yml`. */
  hasRenamedPlaybook: boolean;
  /** The playbook's `site.start_page`. */
  siteStartPage: string | undefined;
  /** What the playbook has in place of the version in the addresses of the latest release and prerelease. */
  segments: { latest?: string; prerelease?: string };
  /** The playbook names several repositories, so whole modules and components may be in the others. */
  hasOtherRepositories: boolean;
  /** Antora Collector adds files to it, which the project's own build makes. */
  hasCollector: boolean;
  findings: Finding[];
}

/** A string or a number. Other values are ignored, such as `version: true` for "the git branch". */
const scalar = v.fallback(
  v.optional(v.pipe(v.union([v.string(), v.number()]), v.transform(String))),
  undefined,
);
const fields = v.object({
  name: scalar,
  version: scalar,
  display_version: scalar,
  title: scalar,
  prerelease: v.optional(v.unknown()),
  start_page: scalar,
  site: v.fallback(v.optional(v.object({ title: scalar, url: scalar, start_page: scalar })), undefined),
  urls: v.fallback(
    v.optional(v.object({ latest_version_segment: scalar, latest_prerelease_version_segment: scalar })),
    undefined,
  ),
  content: v.fallback(v.optional(v.object({ sources: v.array(v.object({ url: scalar })) })), undefined),
  ext: v.fallback(v.optional(v.object({ collector: v.optional(v.unknown()) })), undefined),
  nav: v.fallback(v.optional(v.array(v.string())), undefined),
  asciidoc: v.fallback(v.optional(v.object({ attributes: v.record(v.string(), v.unknown()) })), undefined),
});
type Fields = v.InferOutput<typeof fields>;

export function componentAt(folder: string, reader: ReadContext): Component {
  return reader.once(`antora component ${folder}`, (context) => {
    const findings: Finding[] = [];
    const descriptor = context.read(join(folder, 'antora.yml'));
    const given = fieldsOf(descriptor, findings);
    if (descriptor && !given.name && findings.length === 0) findings.push(nameless(descriptor));
    const name = given.name ?? basename(folder);
    const playbookFile = playbookFor(folder, context);
    const playbook = fieldsOf(playbookFile, findings);
    return {
      folder,
      descriptor,
      name,
      version: given.version ?? '',
      displayVersion: given.display_version ?? given.version ?? '',
      title: given.title ?? name,
      isPrerelease: !!given.prerelease,
      startPage: given.start_page,
      navigation: given.nav ?? [],
      attributes: attributesOf(given),
      playbookAttributes: { ...siteAttributesOf(playbook), ...attributesOf(playbook) },
      hasRenamedPlaybook: !!playbookFile && basename(playbookFile.path) !== playbookName,
      siteStartPage: playbook.site?.start_page,
      segments: {
        latest: playbook.urls?.latest_version_segment,
        prerelease: playbook.urls?.latest_prerelease_version_segment,
      },
      hasOtherRepositories: new Set(playbook.content?.sources.map(({ url }) => url)).size > 1,
      hasCollector: !!given.ext?.collector,
      findings,
    };
  });
}

function fieldsOf(file: SourceFile | undefined, findings: Finding[]): Fields {
  if (!file) return {};
  const document = parseDocument(file.text, { prettyErrors: false, merge: true });
  const [error] = document.errors;
  if (error) {
    findings.push({
      code: 'syntax-error',
      message: `The file is not valid YAML: ${error.message}.`,
      hint: 'What could be read is used until that is fixed. Quote a value that holds a colon.',
      span: file.span(Math.min(error.pos[0], file.text.length)),
    });
  }
  keepNumbersAsTyped(document, file, findings);
  try {
    return v.parse(fields, document.toJS());
  } catch {
    return {};
  }
}

/**
 * To YAML, `2.50` is the number 2.5. Titles and attributes are text, so they stay as they were typed. The name
 * and the version are part of every address, so they are read as Antora reads them, with a warning.
 */
function keepNumbersAsTyped(document: Document, file: SourceFile, findings: Finding[]): void {
  const inAddresses = [document.get('name', true), document.get('version', true)];
  visit(document, {
    Scalar(_key, node) {
      const { value, source: typed, range } = node;
      if (typeof value !== 'number' || !typed || !range || typed === String(value)) return;
      if (!inAddresses.includes(node)) node.value = typed;
      else findings.push(retyped(typed, value, file.span(range[0], range[1])));
    },
  });
}

function retyped(typed: string, read: number, span: Span): Finding {
  return {
    code: 'bad-markup',
    message: `${typed} is a number in YAML, so it is read as "${read}", as Antora reads it.`,
    hint: `Write '${typed}' to keep it as typed, which changes the pages' addresses, or write '${read}'.`,
    span,
  };
}

function attributesOf({ asciidoc }: Fields): Attributes {
  const entries = Object.entries(asciidoc?.attributes ?? {}).map(([name, value]) => [
    name,
    value === null || value === false ? value : String(value),
  ]);
  return Object.fromEntries(entries);
}

function siteAttributesOf({ site }: Fields): Attributes {
  return {
    ...(site?.title && { 'site-title': site.title }),
    ...(site?.url && { 'site-url': site.url.replace(/(?<=.)\/$/, '') }),
  };
}

function nameless(descriptor: SourceFile): Finding {
  return {
    code: 'bad-markup',
    message: 'The component has no name, so its folder’s name is used.',
    hint: 'Add a line such as `name: manual`.',
    span: descriptor.span(0),
  };
}
