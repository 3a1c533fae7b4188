import type { Finding } from '../../model/finding.ts';
import { limits } from '../../model/limits.ts';
import type { Draft } from '../../model/page.ts';
import type { ReadContext } from '../../model/readers.ts';
import type { SourceFile } from '../../model/source-file.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { root } from '../../model/tree.ts';
import { locatePeer, reportMissingPeer } from '../shared/peers.ts';
import { commentOf } from './comments.ts';
import { declarationsIn, objectIn } from './declarations.ts';
import { isImport, readImports } from './imports.ts';
import { Parser } from './parser.ts';
import { bind, Symbols } from './symbols.ts';
import { childAt, childrenOf, type ParseError, type Syntax } from './syntax.ts';
import { asciiOf, isComment, type Token, Tokens } from './tokens.ts';
import { TypeScope } from './type-scope.ts';

export async function readModule(file: SourceFile, context: ReadContext): Promise<Draft> {
  const parser = context.once('motoko parser', startParser);
  if (!parser) return { kind: 'fragment', body: root() };

  const tokens = new Tokens(file.text);
  const program = await parse(parser, tokens, context);
  const scope = new TypeScope();
  const imports = program ? readImports(program, scope, context) : [];
  const collector = new Symbols(file, tokens, !!context.source.internal);
  const { symbols, docs } = contentsOf(program, tokens, scope, collector);

  const { text, deprecated } = commentOf(file, docs);
  const [body = root(), ...trees] = await context.readComments('markdown', [
    text,
    ...collector.comments.values(),
  ]);
  for (const [index, symbol] of [...collector.comments.keys()].entries())
    symbol.docs = trees[index] ?? root();
  return { kind: 'reference', body, symbols, imports, deprecated, privateNames: collector.privateNames };
}

function startParser(context: ReadContext): Parser | undefined {
  const peer = locatePeer('motoko', context.root);
  if (peer) return new Parser(peer);
  reportMissingPeer('motoko', 'Motoko', context);
  return undefined;
}

async function parse(parser: Parser, tokens: Tokens, context: ReadContext): Promise<Syntax | undefined> {
  const { file } = context;
  const tooDeep = tokens.deeperThan(limits.nesting);
  if (tooDeep) {
    const message = `Brackets are nested more than ${limits.nesting} deep, so no declaration was read.`;
    const span = file.span(tooDeep.start, tooDeep.end);
    context.report({ code: 'limit-exceeded', message, hint: 'Flatten them, or exclude the file.', span });
    return undefined;
  }
  const { program, errors } = await parser.parse(asciiOf(file.text, tokens));
  // Later errors mostly follow from the first.
  if (errors[0]) context.report(syntaxError(errors[0], file));
  return program;
}

function syntaxError({ message, start, end }: ParseError, file: SourceFile): Finding {
  return {
    code: 'syntax-error',
    message: `The Motoko compiler cannot parse this: ${message.split(/, expected|\n/)[0]}.`,
    hint: 'Declarations may be missing from the page until it is fixed.',
    span: file.span(start, Math.max(start, end)),
  };
}

/** A page documents the file's last declaration: a module, an actor, a mixin or an actor class. */
function contentsOf(
  program: Syntax | undefined,
  tokens: Tokens,
  scope: TypeScope,
  collector: Symbols,
): { symbols: ApiSymbol[]; docs: Token[] } {
  const opening = tokens.docsBefore(tokens.all.find((token) => !isComment(token))?.start ?? Infinity);
  const declarations = childrenOf(program).filter((declaration) => !isImport(declaration));
  const main = declarations.pop();
  if (!main) return { symbols: [], docs: opening };
  for (const earlier of declarations.flatMap(declarationsIn)) bind(earlier, false, scope, []);

  const own = tokens.docsBefore(startOf(main, tokens));
  const [actorClass] = main.name === 'ClassD' ? declarationsIn(main) : [];
  if (actorClass) {
    bind(actorClass, true, scope, []);
    const docs = opening[0] === own[0] ? [] : opening;
    return { symbols: [collector.declared(actorClass, own, scope, [])], docs };
  }
  const holder = main.name === 'MixinD' ? main : objectIn(childAt(main, -1));
  if (!holder) return { symbols: [], docs: opening };
  return { symbols: collector.inside(holder, scope, []), docs: [...new Set([...opening, ...own])] };
}

/** The compiler does not count `(with migration = f)` as part of the actor that it stands before. */
function startOf({ start }: Syntax, tokens: Tokens): number {
  const before = tokens.all[tokens.indexAt(start) - 1];
  return before?.text === ')' ? (tokens.openerBefore(start)?.start ?? start) : start;
}
