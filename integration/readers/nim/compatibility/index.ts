import type { Compatibility, Contract, ContractParameter } from '../../../model/contract.ts';
import type { ApiSymbol, Parameter } from '../../../model/symbol.ts';
import { cutAt, isGroup, spell, splitAt, type Terms, termsOf } from '../../../model/terms.ts';
import { aroundName } from '../../shared/around-name.ts';
import { identifierKey } from '../syntax/tokens.ts';
import { respell, spelling, tolerates } from './types.ts';

export const compatibility: Compatibility = { contractOf, tolerates };

function contractOf(symbol: ApiSymbol, holders: readonly ApiSymbol[]): Contract {
  const { generics = [], constraints, parameters } = symbol.shape ?? {};
  const own = symbol.isType
    ? typeContract(symbol)
    : parameters
      ? routineContract(symbol)
      : valueContract(symbol);
  return {
    ...own,
    generics: generics.map((name) => ({
      name: identifierKey(name),
      bound: known(constraints?.get(name)),
      // A routine's are inferred from its arguments.
      isOptional: !symbol.isType,
    })),
    // A tuple is also used by position, so its fields are part of its definition.
    isImplied: holders.at(-1)?.shape?.form === 'tuple',
  };
}

function routineContract({ name, kind, shape = {} }: ApiSymbol): Contract {
  const pragmas = new Map((shape.pragmas ?? []).map(splitPragma));
  const parameters = (shape.parameters ?? []).map(parameterOf);
  const raises = pragmas.get('raises')?.[0];
  const roles = [kind === 'iterator' ? 'iterate' : 'call'];
  // A template can stand in for a constant, and a converter or a method does more than a proc.
  if (kind === 'template' && parameters.length === 0) roles.push('read');
  if (kind === 'converter' || kind === 'method') roles.push(kind);
  return {
    roles: pragmas.has('error') ? ['forbid'] : roles,
    parameters,
    namesArguments: /^\p{L}.*[^=]$|^\p{L}$/u.test(name),
    type: known(shape.result ?? (pragmas.has('async') ? 'Future[void]' : 'void')),
    isDiscardable: pragmas.has('discardable'),
    // The compiler does not track a defect, so callers need not list one.
    raises: isGroup(raises, '[')
      ? splitAt(raises.terms, ',')
          .map(spell)
          .filter((error) => !/defect$/i.test(error))
          .sort()
      : undefined,
  };
}

function splitPragma(pragma: string): [name: string, argument: Terms] {
  const [name, argument = []] = cutAt(spelling(pragma), ':');
  return [spell(name), argument];
}

function parameterOf({ name, type, default: value }: Parameter): ContractParameter {
  const isRest = /^varargs\b/.test(type ?? '');
  return {
    name: identifierKey(name),
    type: type === undefined ? undefined : spelling(type),
    default: known(value),
    isOptional: isRest || value !== undefined,
    isRest,
  };
}

function valueContract(symbol: ApiSymbol): Contract {
  const [, value] = cutAt(termsOf(aroundName(symbol).code), '=');
  return {
    roles: ['read'],
    type: symbol.kind === 'enum value' ? undefined : known(symbol.shape?.result),
    value: value && respell(value),
    isWritable: symbol.kind === 'var' || symbol.kind === 'field',
  };
}

function typeContract(symbol: ApiSymbol): Contract {
  const roles = ['type'];
  const form = symbol.shape?.form ?? '';
  const { code } = aroundName(symbol);
  const definitionIn = (text: string): Terms => cutAt(termsOf(text), '=')[1] ?? [];
  if (['object', 'enum', 'concept'].includes(form)) {
    // The fields, values or requirements stand on the lines below the keyword's.
    const [head, parent = []] = cutAt(
      respell(definitionIn(code.replace(/(?<=\b(?:object|enum|concept)\b[^\n]*)\n.*/s, ''))),
      'of',
    );
    return {
      roles,
      definition: head.slice(0, head.indexOf(form) + 1),
      bases: namesOfBase(parent).flatMap(withSystemBases),
    };
  }
  const written = definitionIn(code);
  const definition = form === 'tuple' ? tupleOf(symbol, written) : respell(written);
  const isAlias = written.length > 0 && written[0] !== 'distinct';
  return { roles, definition, isAlias, bases: isAlias ? namesOfBase(definition) : [] };
}

/** `ref Pot[T]` has the fields of `Pot`. */
function namesOfBase(type: Terms): string[] {
  return /^(?:ref |ptr )?([A-Z]\w*)(?: \[.*\])?$/.exec(spell(type))?.slice(1) ?? [];
}

/** `system` is seldom among the sources, so what its types inherit from is told by their names. */
function withSystemBases(base: string): string[] {
  const family = /error$/.test(base)
    ? ['Catchableerror', 'Exception']
    : /[Dd]efect$/.test(base)
      ? ['Defect', 'Exception']
      : [];
  return [...new Set([base, ...family, 'Rootobj'])];
}

/** A tuple with a field on each line is the same as one with its fields in brackets. */
function tupleOf({ members = [] }: ApiSymbol, written: Terms): Terms {
  const at = written.indexOf('tuple');
  if (at < 0 || isGroup(written[at + 1], '[')) return respell(written);
  const fields = members.map(({ name, shape }) => `${name}: ${shape?.result}`);
  return spelling(`${spell(written.slice(0, at))} tuple[${fields.join(', ')}]`);
}

/** These leave the type to the compiler. */
function known(code: string | undefined): Terms | undefined {
  return code === undefined || /^(auto|typed|untyped)$/.test(code) ? undefined : spelling(code);
}
