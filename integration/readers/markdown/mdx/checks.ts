import { dirname, resolve } from 'node:path';
import type { Nodes, Root } from 'mdast';
import type { Excerpt } from '../../../model/excerpt.ts';
import type { Finding } from '../../../model/finding.ts';
import { type MdxImport, shippedComponents } from '../../../model/mdx.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { eachNode } from '../parse.ts';
import { rangeOf } from '../positions.ts';
import type { MdxBindings } from './bindings.ts';

const meanwhile = 'Until then, the page is shown without its components.';
const endings = ['', '.js', '.mjs', '.jsx', '.ts', '.mts', '.tsx', '.json'];

/** Packages and aliases are left to the build, which alone knows them. */
export function missingFiles(imports: MdxImport[], context: ReadContext): Finding[] {
  return imports.flatMap(({ specifier, span }): Finding[] => {
    if (!/^\.\.?\//.test(specifier)) return [];
    const path = resolve(dirname(span.file.path), specifier.replace(/\?.*/, ''));
    const stems = [path, path.replace(/\.m?jsx?$/, ''), resolve(path, 'index')];
    if (stems.some((stem) => endings.some((ending) => context.isFile(stem + ending)))) return [];
    const message = `The project has no file ${specifier} to import.`;
    return [
      { code: 'missing-include', message, hint: `Correct the path. ${meanwhile}`, span, target: specifier },
    ];
  });
}

export function unknownComponents(scope: MdxBindings): Finding[] {
  return scope.unknownComponents.map(({ specifier, span }) => ({
    code: 'syntax-error',
    message: `docmoor has no component "${specifier}".`,
    hint: `It has ${shippedComponents.join(', ')}. ${meanwhile}`,
    span,
  }));
}

/** Finds the commonest reasons for a page to throw: a component with no import, and `{braces}` in prose. */
export function undefinedNames(tree: Root, scope: MdxBindings, source: Excerpt): Finding[] {
  const findings = new Map<string, Finding>();
  eachNode(tree, (node) => {
    const name = undefinedNameIn(node, scope);
    if (!name || findings.has(name)) return;
    const start = source.text.indexOf(name, rangeOf(node)[0]);
    const mark = 'value' in node ? '{' : '<';
    findings.set(name, {
      code: 'syntax-error',
      message: `"${name}" is not defined.`,
      hint: `Import it, or write \`\\${mark}\` if this is text. ${meanwhile}`,
      span: source.spanOf(start, start + name.length),
    });
  });
  return [...findings.values()];
}

function undefinedNameIn(node: Nodes, scope: MdxBindings): string | undefined {
  if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
    // Other tags are HTML's.
    const name = /^[A-Z_$][\w$]*(?=\.|$)|^[\w$]+(?=\.)/.exec(node.name ?? '')?.[0];
    return name && !scope.has(name) && !scope.originOf(name) ? name : undefined;
  }
  if (node.type !== 'mdxFlowExpression' && node.type !== 'mdxTextExpression') return undefined;
  const name = /^\s*(?!(?:true|false|null|this|import)\b)([A-Za-z_$][\w$]*)(?:\.[\w$]+)*\s*$/.exec(
    node.value,
  )?.[1];
  return name && !scope.has(name) && !(name in globalThis) ? name : undefined;
}
