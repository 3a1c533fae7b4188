import { basename, dirname, join } from 'node:path';
import * as v from 'valibot';
import { parseDocument } from 'yaml';
import type { Finding } from '../../../model/finding.ts';
import type { ReadContext } from '../../../model/readers.ts';
import type { SourceFile } from '../../../model/source-file.ts';
import type { Attributes } from '../resources.ts';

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
      playbookAttributes: attributesOf(fieldsOf(playbookFor(folder, context), findings)),
      findings,
    };
  });
}

/** The nearest playbook. Its attributes, such as `idprefix`, shaped the anchors that people link to. */
function playbookFor(folder: string, context: ReadContext): SourceFile | undefined {
  const playbook = context.read(join(folder, 'antora-playbook.yml'));
  if (playbook || folder === context.root || dirname(folder) === folder) return playbook;
  return playbookFor(dirname(folder), context);
}

function fieldsOf(file: SourceFile | undefined, findings: Finding[]): Fields {
  if (!file) return {};
  const document = parseDocument(file.text, { prettyErrors: false, merge: true });
  const [error] = document.errors;
  if (error) {
    findings.push({
      code: 'syntax-error',
      message: `The file is not valid YAML: ${error.message}.`,
      hint: 'What could be read is used until that is mended. Quote a value that holds a colon.',
      span: file.span(Math.min(error.pos[0], file.text.length)),
    });
  }
  try {
    return v.parse(fields, document.toJS());
  } catch {
    return {};
  }
}

function attributesOf({ asciidoc }: Fields): Attributes {
  const entries = Object.entries(asciidoc?.attributes ?? {}).map(([name, value]) => [
    name,
    value === null || value === false ? value : String(value),
  ]);
  return Object.fromEntries(entries);
}

function nameless(descriptor: SourceFile): Finding {
  return {
    code: 'bad-markup',
    message: 'The component has no name, so its folder’s name is used.',
    hint: 'Add a line such as `name: manual`.',
    span: descriptor.span(0),
  };
}
