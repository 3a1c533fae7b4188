import type { ImportDeclaration, ModuleDeclaration } from 'acorn';
import type { Element, Root } from 'hast';
import { eachElement } from '../../../base/hast.ts';
import { componentsModule, type MdxProgram, shippedComponents } from '../../../model/mdx.ts';
import { compiledName, importedName, type MdxBindings } from './bindings.ts';
import { generatorsNameOf } from './components/origins.ts';
import { rawFileOf } from './constants.ts';

/** Whether anything is left to run, once the usual components have been read as markup. */
export function hasCode(body: Root, { statements }: MdxBindings): boolean {
  // Another file may import what it exports, and an import with no names brings styles.
  const hasEffects = statements.some((it) => it.type !== 'ImportDeclaration' || it.specifiers.length === 0);
  return hasEffects || codeIn(body).length > 0;
}

/** The statements that the page's code needs. It imports nothing that has been read as markup, so it needs no package for that. */
export function programOf(body: Root, scope: MdxBindings, text: string): MdxProgram {
  const exported = scope.statements.filter(({ type }) => type !== 'ImportDeclaration');
  const code = [...codeIn(body), ...exported.map(({ start, end }) => text.slice(start, end))].join(' ');
  const words = new Set(code.match(/[\p{ID_Continue}$]+/gu));
  const isUsed = (name: string): boolean => words.has(compiledName(name));
  const implied = shippedComponents
    .filter((name) => isUsed(name) && !scope.has(name))
    .map((name) => importCode(name, name, componentsModule));
  const own = scope.statements.flatMap((statement) =>
    statement.type === 'ImportDeclaration' && isReadAsMarkup(statement)
      ? stillNeeded(statement, isUsed)
      : codeOf(statement, text),
  );
  return { statements: [...implied, ...own], imports: scope.imports, overrides: scope.overrides };
}

function codeIn(body: Root): string[] {
  const code: string[] = [];
  eachElement(body, (node) => {
    const mdx = node.data?.mdx;
    if (mdx?.kind === 'expression') code.push(mdx.code);
    else if (mdx && !isPlainHtml(node, mdx))
      code.push(mdx.name, ...mdx.attributes.filter((it) => it.endsWith('}')));
  });
  return code;
}

/** Such a stand-in is all that its tag would give. */
function isPlainHtml(
  { tagName }: Element,
  { name, attributes }: { name: string; attributes: string[] },
): boolean {
  return name === tagName && attributes.length === 0;
}

function isReadAsMarkup({ source, specifiers }: ImportDeclaration): boolean {
  const from = String(source.value);
  return specifiers.length > 0 && !!(rawFileOf(from) ?? generatorsNameOf(from, 'default'));
}

/** docmoor's own `Tabs` serves where code uses a generator's. */
function stillNeeded({ source, specifiers }: ImportDeclaration, isUsed: (name: string) => boolean): string[] {
  const from = String(source.value);
  return specifiers
    .filter(({ local }) => isUsed(local.name))
    .map((specifier) => {
      const imported = importedName(specifier);
      const known = generatorsNameOf(from, imported) ?? '';
      const { name } = specifier.local;
      return shippedComponents.includes(known)
        ? importCode(known, name, componentsModule)
        : importCode(imported, name, from);
    });
}

function importCode(imported: string, local: string, from: string): string {
  const binding = `${imported} as ${compiledName(local)}`;
  return `import ${imported === '*' ? binding : `{ ${binding} }`} from ${JSON.stringify(from)};`;
}

/** A statement's code, in which an import is renamed if `compiledName` asks for that. */
function codeOf(statement: ModuleDeclaration, text: string): string {
  const specifiers = statement.type === 'ImportDeclaration' ? statement.specifiers : [];
  const specifier = specifiers.find(({ local }) => local.name !== compiledName(local.name));
  if (!specifier) return text.slice(statement.start, statement.end);
  const { local, start, type } = specifier;
  const isShorthand = type === 'ImportSpecifier' && start === local.start;
  const renamed = `${isShorthand ? `${local.name} as ` : ''}${compiledName(local.name)}`;
  return text.slice(statement.start, local.start) + renamed + text.slice(local.end, statement.end);
}
