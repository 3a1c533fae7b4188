import type { Compatibility, Contract, Generic } from '../../../model/contract.ts';
import { type ApiSymbol, signatureText } from '../../../model/symbol.ts';
import { cutAt, isGroup, spell, splitAt, type Terms } from '../../../model/terms.ts';
import { aroundName } from '../../shared/around-name.ts';
import { respell, termsIn, tolerates } from './types.ts';
import { valueContract } from './values.ts';

const extension = /(\.d)?\.[cm]?tsx?$/;

export const compatibility: Compatibility = {
  contractOf,
  tolerates,
  importKey: ({ file, importLine }) =>
    importLine?.replace(/.* from /, '') ?? file.name.replace(extension, '').replace(/\/index$/, ''),
  isEntryPoint: ({ file }) => /(^|\/)(index|mod)$/.test(file.name.replace(extension, '')),
};

/** How a signature stands for an object type whose fields are listed as members. */
const elided = '{ … }';

const rolesByKind = new Map([
  ['class', ['type', 'read']],
  ['enum', ['type', 'read']],
  ['interface', ['type']],
  ['type', ['type']],
  ['namespace', ['qualify']],
  ['function', ['call', 'read']],
  ['method', ['call', 'read']],
]);

function contractOf(symbol: ApiSymbol, holders: readonly ApiSymbol[]): Contract {
  // Only the compiler knows what an alias stands for.
  if (symbol.kind === 'alias') return {};
  const { keywords, code } = aroundName(symbol);
  const fields = `{ ${(symbol.members ?? []).map(signatureText).join('; ')} }`;
  const terms = termsIn(listsMembers(symbol) ? code : code.replaceAll(elided, () => fields));
  const isOptional = terms[0] === '?';
  const [list, ...afterList] = terms.slice(Number(isOptional));
  const rest = isGroup(list, '<') ? afterList : terms.slice(Number(isOptional));
  const contract = symbol.isType
    ? typeContract(symbol, rest)
    : valueContract(symbol, keywords, rest, holders.at(-1));
  const roles = [...(rolesByKind.get(symbol.kind) ?? ['read'])];
  if (symbol.kind === 'class' && !keywords.includes('abstract')) roles.push('construct');
  // A static member and a default export are reached in another way than their namesakes.
  const way = keywords.find((keyword) => keyword === 'static' || keyword === 'default');
  return {
    ...contract,
    roles: way ? roles.map((role) => `${way} ${role}`) : roles,
    generics: isGroup(list, '<') ? splitAt(list.terms, ',').map((generic) => genericOf(generic, symbol)) : [],
    presence: isOptional ? 'optional' : presenceOf(symbol, keywords, holders.at(-1)),
    isRestricted: keywords.includes('protected'),
    isImplied: contract.isImplied || !holders.every(listsMembers),
  };
}

/** Any other symbol has members only while one of its fields has a comment. */
function listsMembers(symbol: ApiSymbol): boolean {
  if (/^(class|interface|enum|namespace)$/.test(symbol.kind)) return true;
  return /^(type|variable)$/.test(symbol.kind) && /(^|[:=] )\{ … \}$/.test(aroundName(symbol).code);
}

function presenceOf(
  { kind }: ApiSymbol,
  keywords: string[],
  holder: ApiSymbol | undefined,
): Contract['presence'] {
  const isInShape = (holder?.kind === 'interface' || holder?.kind === 'type') && kind !== 'index signature';
  return isInShape || (holder && keywords.includes('abstract')) ? 'required' : undefined;
}

function genericOf(terms: Terms, { isType }: ApiSymbol): Generic {
  const [head, fallback] = cutAt(terms, '=');
  const [names, bound] = cutAt(head, 'extends');
  return { name: spell(names.slice(-1)), bound: bound && respell(bound), isOptional: !isType || !!fallback };
}

function typeContract(symbol: ApiSymbol, terms: Terms): Contract {
  if (!listsMembers(symbol)) return { definition: respell(terms.slice(1)), isAlias: true };
  const parents = splitAt(symbol.kind === 'type' ? [] : terms, 'extends', 'implements', ',');
  const bases = parents.map((parent) => spell(parent.filter((term) => typeof term === 'string').slice(-1)));
  return { definition: ['object'], bases };
}
