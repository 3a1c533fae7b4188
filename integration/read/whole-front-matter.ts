import { parseDocument } from 'yaml';
import { type FileText, SourceFile } from '../model/source-file.ts';
import { splitFrontMatter } from './front-matter.ts';

/** Every key of a file's front matter, also those that mean nothing to docmoor. Dates are dates, as in Astro. */
export function wholeFrontMatterOf(file: FileText): Record<string, unknown> {
  if (!file.text.startsWith('---')) return {};
  const fenced = file.text.slice(0, splitFrontMatter(SourceFile.of(file)).body.spanOf(0).start);
  const yaml = fenced.trimEnd().split('\n').slice(1, -1).join('\n');
  return parseDocument(yaml, { customTags: ['timestamp'], merge: true }).toJS() ?? {};
}
