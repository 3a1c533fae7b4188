/**
 * What a language or a markup needs. Published as `docmoor/reader`.
 *
 * @module docmoor/reader
 */
export type { BlockEdit, Edit, EditedBlock, Overloading, Signature } from './advice.ts';
export type * from './code-names.ts';
export type { Code, Severity } from './codes.ts';
export type * from './compiler.ts';
export type * from './contract.ts';
export type * from './examples.ts';
export { Excerpt } from './excerpt.ts';
/** Former names of `Finding` and `RatedFinding`. */
export type {
  Finding,
  /** @deprecated Its name is `Finding`. */
  Finding as Problem,
  RatedFinding,
  /** @deprecated Its name is `RatedFinding`. */
  RatedFinding as Diagnostic,
} from './finding.ts';
export type * from './highlighting.ts';
export type { InventoryFormat, ListedDocument, ListedPlace, ListedSymbol } from './inventory.ts';
export { limits } from './limits.ts';
export type { Draft, ModuleImport, Package, Reexport, Standing } from './page.ts';
export type {
  Doctype,
  IncludeRequest,
  JsonFields,
  Language,
  Markup,
  NameQuery,
  Naming,
  ReadContext,
  SourceSettings,
} from './readers.ts';
export type { FileTarget, NameTarget, Reference, Target, TypeTarget, UrlTarget, View } from './reference.ts';
export { type FileText, type Location, SourceFile, type Span } from './source-file.ts';
export type { ApiSymbol, Parameter, Shape, SignaturePart, SymbolSection, Variant } from './symbol.ts';
export { type Group, type Term, type Terms, termsOf } from './terms.ts';
export {
  type AnchorInfo,
  type Annotations,
  admonition,
  anchored,
  annotated,
  type Child,
  type CodeInfo,
  codeBlock,
  type DrawingInfo,
  type Example,
  element,
  image,
  type LineMark,
  link,
  root,
  type TabsInfo,
  type Tone,
  text,
} from './tree.ts';
export { diagram, displayFormula, fold, inlineFormula, type Tab, tabs } from './widgets.ts';
