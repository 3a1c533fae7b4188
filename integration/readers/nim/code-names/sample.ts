import { remember } from '../../../base/collections.ts';
import type { CodeSample } from '../../../model/code-names.ts';
import { SourceFile } from '../../../model/source-file.ts';
import { type ModuleName, readModuleNames } from '../syntax/imports.ts';
import { tokenize } from '../syntax/lexer.ts';
import { find, identifierKey, ignore, isOperator, keyOf, type Token, type Tokens } from '../syntax/tokens.ts';
import { declaredNames } from './declared-names.ts';
import { type UsedName, usedNames } from './used-names.ts';
import { type Declarations, declarationsIn } from './variables.ts';

/** What a code block says by itself, whatever else is on the site. */
export interface Sample {
  imports: SampleImport[];
  declarations: Declarations;
  used: UsedName[];
}

export interface SampleImport extends Omit<ModuleName, 'span'> {
  isIncluded: boolean;
  /** Where the last step of the module's name stands. */
  start: number;
  end: number;
}

/** Past this, a block gets no links: the time for one odd line can grow with the square of its length. */
const longestBlock = 50_000;
const importKeywords = new Set(['import', 'from', 'include']);
const samples = new WeakMap<CodeSample, Sample>();

export function sampleOf(block: CodeSample): Sample {
  return remember(samples, block, () => read(block.text));
}

function read(text: string): Sample {
  const tokens = text.length > longestBlock ? [] : tokenize(new SourceFile('', '', text), ignore);
  const statements: Tokens[] = [];
  const code: Token[] = [];
  for (let at = 0; at < tokens.length; ) {
    const token = tokens[at] as Token;
    const isImport =
      importKeywords.has(token.text) && (token.indent >= 0 || /^[:;]$/.test(tokens[at - 1]?.text ?? ''));
    const end = isImport ? endOfImport(tokens, at) : at + 1;
    if (isImport) statements.push(tokens.slice(at, end));
    else code.push(token);
    at = end;
  }
  return {
    imports: statements.flatMap((statement) => importsIn(statement, text)),
    declarations: declarationsIn(code, declaredNames(code)),
    used: [...statements.flatMap(selectedNames), ...usedNames(code)],
  };
}

/** An import goes on in the next line after its keyword, a comma or a slash. */
function endOfImport(tokens: Tokens, start: number): number {
  for (let at = start + 1; at < tokens.length; at++) {
    const [before, token] = [tokens[at - 1] as Token, tokens[at] as Token];
    const goesOn =
      before.kind === 'keyword' ? before.text !== 'nil' : before.text === ',' || isOperator(before);
    if (token.text === ';' || token.text === 'else' || (token.indent >= 0 && !goesOn)) return at;
  }
  return tokens.length;
}

function importsIn(statement: Tokens, text: string): SampleImport[] {
  const isIncluded = statement[0]?.text === 'include';
  return readModuleNames(statement).map(({ span: { start, end }, ...module }) => {
    const lastStep = module.name.slice(module.name.lastIndexOf('/') + 1);
    const from = start + text.slice(start, end).lastIndexOf(lastStep);
    return { ...module, isIncluded, start: from, end: from < start ? from : from + lastStep.length };
  });
}

/** The `b` of `from a import b` means what `a.b` does. */
function selectedNames(statement: Tokens): UsedName[] {
  const [module] = statement[0]?.text === 'from' ? readModuleNames(statement) : [];
  if (!module) return [];
  const use = {
    role: 'value',
    isDotted: true,
    subject: identifierKey(module.alias),
    iterates: 'perhaps',
  } as const;
  return statement
    .slice(find(statement, 'import'))
    .flatMap((token) =>
      token.kind === 'name' ? { ...use, start: token.start, end: token.end, key: keyOf(token) } : [],
    );
}
