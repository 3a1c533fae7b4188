// The published types of `docmoor/reader`.
//
// Inside docmoor a span's file is plain data, since a page may have been cloned. While a reader runs it is
// always a `SourceFile`, so readers may call its methods. Only the published types say so.

import type { SourceFile } from '../dist/model/index.js';

export * from '../dist/model/index.js';

declare module '../dist/model/source-file.js' {
  interface FileText extends Pick<SourceFile, 'span' | 'locate' | 'offsetAt' | 'lineText'> {}
}
