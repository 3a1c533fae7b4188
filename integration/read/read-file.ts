import { messageOf } from '../base/errors.ts';
import type { Finding } from '../model/finding.ts';
import type { Draft, FrontMatter, Page } from '../model/page.ts';
import type { Language, Markup, ReadContext } from '../model/readers.ts';
import type { SourceFile } from '../model/source-file.ts';
import type { FoundFile } from '../sources/discover.ts';
import { chooseReader, isMarkup, markupNamed, noSuchMarkup } from './choose-reader.ts';
import { type SharedWork, TrackingContext } from './context.ts';
import { type Dependencies, Ledger } from './dependencies.ts';
import { drawPictures } from './drawings/draw.ts';
import { finishPage } from './finish-page.ts';
import { splitFrontMatter } from './front-matter.ts';
import type { Pass } from './pass.ts';

/** All that came of reading one file, as plain data. */
export interface Reading {
  page?: Page;
  findings: Finding[];
  included: ReadonlySet<string>;
  /** There are several, since pages that share work share its dependencies too. */
  dependencies: Dependencies[];
}

/** A reading, with how its file came into the site. */
export interface FoundReading extends Reading {
  found: FoundFile;
}

interface Plan {
  reader: Language | Markup;
  frontMatter: FrontMatter;
  findings: Finding[];
  read(context: ReadContext): Draft | Promise<Draft>;
}

/** Never throws: a file that defeats its reader costs one page, not the site. */
export async function readFile(
  { path, source }: FoundFile,
  pass: Pass,
  shared: SharedWork,
): Promise<Reading> {
  const own = new Ledger();
  pass.record(own, 'text', path);
  const loaded = pass.files.load(path);
  if (!loaded.file) {
    const findings = [{ ...loaded.refusal, span: pass.files.placeholder(path).span(0) }];
    return { findings, included: new Set(), dependencies: [own.dependencies()] };
  }
  const { file } = loaded;
  const findings = loaded.remark ? [loaded.remark] : ifEmpty(file);
  let context: TrackingContext | undefined;
  try {
    const plan = planFor(file, source.markup, pass, own);
    findings.push(...plan.findings);
    context = new TrackingContext(pass, shared, plan.reader, file, source);
    const draft = await plan.read(context);
    await drawPictures(draft, context);
    const page = finishPage(draft, plan.reader.name, plan.frontMatter, context);
    return {
      page,
      findings: findings.concat(context.findings()),
      included: context.included,
      dependencies: [own.dependencies(), ...context.dependencies()],
    };
  } catch (error) {
    const dependencies = [own.dependencies(), ...(context?.dependencies() ?? [])];
    return { findings: [...findings, failure(file, error)], included: new Set(), dependencies };
  }
}

function planFor(file: SourceFile, preferred: string | undefined, pass: Pass, own: Ledger): Plan {
  const { settings } = pass;
  const reader = chooseReader(file, preferred, pass, own);
  if (!reader) throw new Error('no reader knows its extension');
  if (!isMarkup(reader, settings))
    return { reader, frontMatter: {}, findings: [], read: (context) => reader.read(file, context) };

  const { frontMatter, keys, body, finding } = splitFrontMatter(file);
  const findings = finding ? [finding] : [];
  const asked = markupNamed(frontMatter.markup, settings);
  if (frontMatter.markup && !asked) {
    const span = file.span(file.text.indexOf('markup'));
    findings.push({ code: 'bad-markup', ...noSuchMarkup(frontMatter.markup, settings), span });
  }
  const markup = asked ?? reader;
  return { reader: markup, frontMatter, findings, read: (context) => markup.read(body, context, keys) };
}

function ifEmpty(file: SourceFile): Finding[] {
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

export function failure(file: SourceFile, error: unknown): Finding {
  const span = file.span(0);
  if (error instanceof RangeError) {
    const message = `The file is too deeply nested or too large to read: ${error.message}.`;
    return { code: 'limit-exceeded', message, hint: 'Flatten it, or exclude it.', span };
  }
  const message = `The file could not be read: ${messageOf(error)}`;
  return {
    code: 'unreadable-file',
    message,
    hint: 'Exclude it, and report this as a bug in its reader.',
    span,
  };
}
