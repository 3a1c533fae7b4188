import { join } from 'node:path';
import { Excerpt } from '../../../../integration/model/excerpt.ts';
import type { Doctype } from '../../../../integration/model/readers.ts';
import { SourceFile } from '../../../../integration/model/source-file.ts';
import { settle } from '../../../../integration/options/settings.ts';
import { TrackingContext } from '../../../../integration/read/context.ts';
import { Outlines } from '../../../../integration/read/outlines.ts';
import { Pass } from '../../../../integration/read/pass.ts';
import { nimMarkup } from '../../../../integration/readers/nim/markup/index.ts';
import { ProjectFiles } from '../../../../integration/sources/project-files.ts';

export const doctypes: Doctype[] = ['Markdown', 'RstMarkdown', 'RST'];

/** Reads text without writing it to a file, and lets what the parser throws come through. */
export function textReader(root: string) {
  const settings = settle({}, { root }, { languages: [], markups: [nimMarkup] });
  const pass = new Pass(settings, new ProjectFiles(settings), [], {
    compiled: new Map(),
    outlines: new Outlines(),
  });
  return async (text: string, doctype: Doctype) => {
    const file = new SourceFile(join(root, 'page.txt'), 'page.txt', text);
    const context = new TrackingContext(pass, new Map(), nimMarkup, file, {
      ...settings.sources[0],
      doctype,
    });
    const { body } = await nimMarkup.read(new Excerpt(file), context);
    return { body, findings: context.findings() };
  };
}
