import type { SomeType, TypeScript as ts } from 'typedoc';
import type { Parameter, Shape, SignaturePart } from '../../model/symbol.ts';
import type { Compilation } from './compilation.ts';
import type { Item } from './items.ts';
import { spanOf, targetOf } from './targets.ts';
import { inferred, written } from './type-text.ts';

type Parts = SignaturePart[];

/** What the compiler's many kinds of declaration have in common. */
interface Declaration extends ts.Node {
  type?: ts.TypeNode;
  initializer?: ts.Expression;
  questionToken?: ts.Node;
  typeParameters?: readonly ts.TypeParameterDeclaration[];
  heritageClauses?: readonly ts.HeritageClause[];
  parameters?: readonly ts.ParameterDeclaration[];
}

const lineWidth = 80;
const longestValue = 60;
const shownModifiers = ['Protected', 'Static', 'Abstract', 'Readonly', 'Async'] as const;

/** Writes an item's declaration, without its body. */
export class Signature {
  readonly #item: Item;
  readonly #node: Declaration;
  readonly #compilation: Compilation;

  constructor(item: Item, compilation: Compilation) {
    this.#item = item;
    this.#node = item.node;
    this.#compilation = compilation;
  }

  parts(): Parts {
    const { kind, signature } = this.#item;
    if (kind === 'alias') return this.#alias();
    const head = [
      ...(this.#isDefaultExport() ? keyword('export default') : []),
      ...this.#modifiers(),
      ...this.#name(),
    ];
    if (signature) return this.#routine(head);
    const heritage = (this.#node.heritageClauses ?? []).flatMap((clause) => [
      plain(' '),
      ...this.#written(clause),
    ]);
    return [
      ...head,
      ...this.#generics(),
      ...heritage,
      ...(kind === 'type' ? this.#aliasedType() : this.#typeAndValue()),
    ];
  }

  shape(): Shape {
    const { signature, reflection, kind } = this.#item;
    const parameters = this.#node.parameters?.map(
      (node, index): Parameter => ({
        name: textIn(this.#written(node.name)),
        type: textIn(this.#typeOf(node, signature?.parameters?.[index]?.type)) || undefined,
        default: textIn(this.#value(node.initializer)) || undefined,
      }),
    );
    const result = kind === 'type' ? [] : this.#typeOf(this.#node, (signature ?? reflection).type);
    const generics = this.#node.typeParameters?.map(({ name }) => name.text);
    return { generics, parameters: signature && parameters, result: textIn(result) || undefined };
  }

  #isDefaultExport(): boolean {
    const { reflection, page } = this.#item;
    return reflection.name === 'default' && reflection.parent?.name === page;
  }

  #isNameless(): boolean {
    return this.#isDefaultExport() && this.#item.name === 'default';
  }

  #name(): Parts {
    const { kind, name, reflection, signature } = this.#item;
    if (kind === 'call signature' || kind === 'index signature') return [];
    if (kind === 'construct signature') return keyword('new');
    const isOptional = reflection.flags.isOptional && (kind === 'property' || kind === 'method');
    const isQuoted = /^(property|method|enum member)$/.test(kind) && !/^\[|^[\p{ID_Continue}$]+$/u.test(name);
    const introduction =
      kind === 'accessor' && signature ? [signature === reflection.getSignature ? 'get' : 'set'] : [];
    const shown: Parts = this.#isNameless() ? [] : [{ text: isQuoted ? `'${name}'` : name, style: 'name' }];
    return [
      ...[...introduction, ...this.#keywords()].flatMap(keyword),
      ...shown,
      ...(isOptional ? [plain('?')] : []),
    ];
  }

  #keywords(): string[] {
    const { kind, reflection, node } = this.#item;
    const { getCombinedNodeFlags, NodeFlags } = this.#compilation.ts;
    const isConst = getCombinedNodeFlags(node) & NodeFlags.Const;
    if (kind === 'variable') return this.#isDefaultExport() ? [] : [isConst ? 'const' : 'let'];
    if (kind === 'enum' && reflection.flags.isConst) return ['const', kind];
    return /^(function|class|interface|type|enum|namespace)$/.test(kind) ? [kind] : [];
  }

  #modifiers(): Parts {
    const { getCombinedModifierFlags, ModifierFlags } = this.#compilation.ts;
    const { node, signature, declarations, kind } = this.#item;
    // An arrow function's modifiers are shared between it and the property that holds it.
    const nodes =
      signature && kind === 'method' && !declarations.includes(node) ? [node, ...declarations] : [node];
    const flags = nodes.reduce((all, each) => all | getCombinedModifierFlags(each as ts.Declaration), 0);
    return shownModifiers.flatMap((name) => (flags & ModifierFlags[name] ? keyword(name.toLowerCase()) : []));
  }

  #routine(head: Parts): Parts {
    const { kind, signature, reflection } = this.#item;
    const parameters = (this.#node.parameters ?? []).map((node, index) =>
      at('parameter', this.#parameter(node, signature?.parameters?.[index]?.type)),
    );
    const hasResult = kind !== 'constructor' && signature !== reflection.setSignature;
    const result = hasResult ? at('result', prefixed(': ', this.#typeOf(this.#node, signature?.type))) : [];
    const [open, close] = kind === 'index signature' ? '[]' : '()';
    const enclosed = (inside: Parts): Parts => [
      ...head,
      ...this.#generics(),
      plain(open),
      ...inside,
      plain(close),
      ...result,
    ];
    const oneLine = enclosed(joined(parameters));
    const [firstLine = ''] = textIn(oneLine).split('\n');
    const hasBreaks = parameters.some((parts) => textIn(parts).includes('\n'));
    const fits = firstLine.length <= lineWidth && !(hasBreaks && parameters.length > 1);
    if (fits || parameters.length === 0) return oneLine;
    return enclosed([
      ...parameters.flatMap((parts) => indented([plain('\n'), ...parts, plain(',')])),
      plain('\n'),
    ]);
  }

  #parameter(node: ts.ParameterDeclaration, type: SomeType | undefined): Parts {
    return [
      ...(node.dotDotDotToken ? [plain('...')] : []),
      ...this.#written(node.name),
      ...(node.questionToken ? [plain('?')] : []),
      ...prefixed(': ', this.#typeOf(node, type)),
      ...prefixed(' = ', this.#value(node.initializer)),
    ];
  }

  #generics(): Parts {
    const parameters = (this.#node.typeParameters ?? []).map((node) => this.#written(node));
    return parameters.length > 0 ? [plain('<'), ...joined(parameters), plain('>')] : [];
  }

  #aliasedType(): Parts {
    const type = this.#typeOf(this.#node, this.#item.reflection.type);
    const isListOfChoices = type[0]?.text === '|' || type[0]?.text === '&';
    const indent = /\n( *)[|&]/.exec(textIn(type))?.[1] ?? '  ';
    return prefixed(isListOfChoices ? ` =\n${indent}` : ' = ', type);
  }

  #typeAndValue(): Parts {
    const { kind, reflection, members } = this.#item;
    const { initializer, type } = this.#node;
    const value = this.#value(initializer);
    if (kind === 'enum member')
      return prefixed(' = ', initializer ? value : inferred(reflection.type, this.#item, this.#compilation));
    const isPlain = initializer !== undefined && /^(?:[-\d'"`/]|true$|false$)/.test(textIn(value));
    if (isPlain && !type && reflection.type?.type === 'literal') return prefixed(' = ', value);
    const isListed = !type && members.length > 0 && reflection.type?.type === 'reflection';
    const shown = isListed ? [plain('{ … }')] : this.#typeOf(this.#node, reflection.type);
    return [...prefixed(this.#isNameless() ? '' : ': ', shown), ...prefixed(' = ', isPlain ? value : [])];
  }

  #alias(): Parts {
    const { name, reflection, node } = this.#item;
    const original = this.#compilation.itemIndex.targetOf(reflection);
    const definition = this.#compilation.itemIndex.itemFor(original);
    const span = spanOf(node, this.#compilation);
    const alias: SignaturePart = { text: name, style: 'name' };
    if (definition) {
      const link = { text: definition.name, reference: { target: targetOf(definition), span } };
      if (name === 'default') return [...keyword('export default'), link];
      return [...keyword('export'), plain('{ '), link, plain(' '), ...keyword('as'), alias, plain(' }')];
    }
    const isPage = original && this.#compilation.itemIndex.itemsOf(original.name).length > 0;
    const reference = isPage ? { target: { kind: 'file' as const, path: original.name }, span } : undefined;
    return [...keyword('export'), plain('* '), ...keyword('as'), { ...alias, reference }];
  }

  #typeOf({ type }: Declaration, fallback: SomeType | undefined): Parts {
    return type ? this.#written(type) : inferred(fallback, this.#item, this.#compilation);
  }

  #value(node: ts.Expression | undefined): Parts {
    if (!node) return [];
    return node.getWidth() > longestValue || node.getText().includes('\n')
      ? [plain('…')]
      : this.#written(node);
  }

  #written(node: ts.Node): Parts {
    return written(node, this.#item, this.#compilation);
  }
}

function plain(text = ''): SignaturePart {
  return { text };
}

function keyword(text: string): Parts {
  return [{ text, style: 'keyword' }, plain(' ')];
}

function prefixed(prefix: string, parts: Parts): Parts {
  return parts.length > 0 ? [plain(prefix), ...parts] : [];
}

function joined(lists: Parts[]): Parts {
  return lists.flatMap((parts, index) => (index > 0 ? prefixed(', ', parts) : parts));
}

function indented(parts: Parts): Parts {
  return parts.map((part) => (part.style ? part : { ...part, text: part.text.replace('\n', '\n  ') }));
}

function at(position: SignaturePart['position'], parts: Parts): Parts {
  return parts.map((part) => (part.reference && part.style === 'type' ? { ...part, position } : part));
}

function textIn(parts: Parts): string {
  return parts.map(({ text }) => text).join('');
}
