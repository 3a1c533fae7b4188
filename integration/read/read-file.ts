import { messageOf } from '../base/errors.ts';
import type { Finding } from '../model/finding.ts';
import type { Draft, FrontMatter, Page } from '../model/page.ts';
import type { Language, Markup, ReadContext } from '../model/readers.ts';
import type { SourceFile } from '../model/source-file.ts';
import type { FoundFile } from '../sources/discover.ts';
import type { EncodingFlaw } from '../sources/project-files.ts';
import type { ReaderChoice } from './choose-reader.ts';
import { type Pass, TrackingContext } from './context.ts';
import { finishPage } from './finish-page.ts';
import { splitFrontMatter } from './front-matter.ts';

/** All that came of reading one file. */
export interface Reading {
  found: FoundFile;
  page?: Page;
  findings: Finding[];
  included: ReadonlySet<string>;
  dependencies: ReadonlySet<string>;
}

interface Plan {
  reader: Language | Markup;
  frontMatter: FrontMatter;
  read(context: ReadContext): Draft | Promise<Draft>;
}

/** Never throws: a file that defeats its reader costs one page, not the site. */
export async function readFile(found: FoundFile, pass: Pass, choice: ReaderChoice): Promise<Reading> {
  const { path, source } = found;
  const loaded = pass.files.load(path);
  const findings: Finding[] = [];
  const nothing = { found, findings, included: new Set<string>(), dependencies: new Set([path]) };
  if (!loaded.file) {
    return { ...nothing, findings: [{ ...loaded.refusal, span: pass.files.placeholder(path).span(0) }] };
  }
  const { file } = loaded;
  findings.push(...remarksOn(file, loaded.flaw));
  try {
    const plan = planFor(file, found, choice, findings);
    const context = new TrackingContext(pass, plan.reader, file, source);
    const page = finishPage(await plan.read(context), plan.reader.name, plan.frontMatter, context);
    return {
      found,
      page,
      findings: findings.concat(context.findings),
      included: context.included,
      dependencies: new Set([path, ...context.dependencies()]),
    };
  } catch (error) {
    return { ...nothing, findings: [...findings, failure(file, error)] };
  }
}

function planFor(file: SourceFile, found: FoundFile, choice: ReaderChoice, findings: Finding[]): Plan {
  const language = choice.language(file.path);
  if (language) return { reader: language, frontMatter: {}, read: (context) => language.read(file, context) };

  const { frontMatter, body, finding } = splitFrontMatter(file);
  if (finding) findings.push(finding);
  const asked = frontMatter.markup ? choice.named(frontMatter.markup) : undefined;
  if (frontMatter.markup && !asked) {
    const message = `There is no markup "${frontMatter.markup}".`;
    findings.push({
      code: 'bad-markup',
      message,
      hint: choice.known(),
      span: file.span(file.text.indexOf('markup')),
    });
  }
  const markup = asked ?? choice.markup(file, found.source.markup);
  if (!markup) throw new Error('no reader knows its extension');
  return { reader: markup, frontMatter, read: (context) => markup.read(body, context) };
}

function remarksOn(file: SourceFile, flaw: EncodingFlaw | undefined): Finding[] {
  if (flaw === 'stray-bytes') {
    const span = file.span(file.text.indexOf('\ufffd'));
    const message = 'This byte is not UTF-8, as the rest of the file is, so its letter is unknown.';
    return [{ code: 'guessed-encoding', message, hint: 'Type the letter again.', span }];
  }
  if (flaw === 'legacy') {
    const span = file.span(Math.max(0, file.text.search(/[^\t-~]/)));
    const message = 'The file is not UTF-8, so it was read as Windows-1252.';
    return [
      { code: 'guessed-encoding', message, hint: 'If this letter looks wrong, save it as UTF-8.', span },
    ];
  }
  if (/\S/.test(file.text)) return [];
  return [
    {
      code: 'empty-file',
      message: 'The file is empty.',
      hint: 'Write it, or exclude it.',
      span: file.span(0),
    },
  ];
}

function failure(file: SourceFile, error: unknown): Finding {
  const span = file.span(0);
  if (error instanceof RangeError) {
    const message = `The file is too deeply nested or too large to read: ${error.message}.`;
    return { code: 'limit-exceeded', message, hint: 'Flatten it, or exclude it.', span };
  }
  const message = `The file could not be read: ${messageOf(error)}`;
  return {
    code: 'unreadable-file',
    message,
    hint: 'Exclude it, and report this as a fault in its reader.',
    span,
  };
}
