import type { Contract, ContractParameter } from '../model/contract.ts';
import { spell, type Terms } from '../model/terms.ts';
import { genericWord, rewrite } from './contracts.ts';
import type { SymbolSummary } from './summary.ts';
import type { TypeFit } from './type-fit.ts';

interface Versions {
  was: Contract;
  is: Contract;
  fit: TypeFit;
  /** Each old parameter with its position and its successor, if it has one. */
  parameters: { was: ContractParameter; is?: ContractParameter; hasMoved: boolean }[];
  /** The keys of all types that the new one inherits from. */
  ancestors: ReadonlySet<string>;
}

/** One rule for each way in which a changed symbol breaks its callers. `site/words.ts` explains each. */
const rules = {
  kindChanged: ({ was, is }) => !!is.roles && !!was.roles?.some((role) => !is.roles?.includes(role)),

  parameterRemoved: ({ is, parameters }) => !!is.parameters && parameters.some((parameter) => !parameter.is),
  parameterAdded: ({ was, is, parameters }) =>
    !!was.parameters &&
    !!is.parameters?.some((each) => !each.isOptional && !parameters.some((old) => old.is === each)),
  parameterMoved: ({ parameters }) => parameters.some(({ hasMoved }) => hasMoved),
  parameterRenamed: ({ was, parameters }) =>
    !!was.namesArguments && parameters.some(({ was, is }) => is && was.name !== is.name && !was.isRest),
  defaultRemoved: ({ parameters }) =>
    parameters.some(({ was, is }) => is && was.isOptional && !is.isOptional),
  parameterTypeChanged: ({ parameters, fit }) =>
    parameters.some(
      ({ was, is }) => is && ((was.isRest && !is.isRest) || !fit.holds(was.type, is.type, 'parameter')),
    ),

  resultChanged: ({ was, is, fit }) => {
    const isHarmlessGain = was.type && spell(was.type) === 'void' && is.isDiscardable;
    return !!is.parameters && !isHarmlessGain && !fit.holds(was.type, is.type, 'result');
  },
  resultNeeded: ({ was, is }) =>
    !!was.isDiscardable && !!is.parameters && !is.isDiscardable && spell(is.type ?? []) !== 'void',
  raisesMore: ({ was, is }) => !!was.raises && !!is.raises?.some((error) => !was.raises?.includes(error)),

  typeChanged: ({ was, is, fit }) =>
    !is.parameters &&
    (!fit.holds(was.type, is.type, 'result') ||
      (!!was.isWritable && !fit.holds(was.type, is.type, 'parameter'))),
  madeReadOnly: ({ was, is }) => !!was.isWritable && !!is.roles && !is.isWritable,
  madeRequired: ({ was, is }) => was.presence !== 'required' && is.presence === 'required',
  madeOptional: ({ was, is }) => was.presence !== 'optional' && is.presence === 'optional',
  madeRestricted: ({ was, is }) => !was.isRestricted && !!is.isRestricted,

  // A union may gain a choice, as an enum may gain a value.
  definitionChanged: ({ was, is, fit }) => !fit.holds(was.definition, is.definition, 'parameter'),
  baseRemoved: ({ was, is, ancestors }) =>
    !was.isAlias && !is.isAlias && !!is.bases && !!was.bases?.some((base) => !ancestors.has(base)),
  genericsChanged: ({ was: { generics: before = [] }, is: { generics: after }, fit }) =>
    !!after &&
    (after.length < before.length ||
      after.some(({ bound, isOptional }, index) => {
        const old = before[index];
        if (!old) return !isOptional;
        return (
          (old.isOptional && !isOptional) ||
          (!!bound && !(old.bound && fit.holds(old.bound, bound, 'parameter')))
        );
      })),
} satisfies Record<string, (versions: Versions) => boolean>;

/** The first three are found by comparing modules and members, and the others by the rules above. */
export type Break = 'removed' | 'importChanged' | 'memberRequired' | keyof typeof rules;

/** The ways in which code that used one symbol fails with the other. */
export function breaksBetween(
  old: SymbolSummary,
  present: SymbolSummary,
  fit: TypeFit,
  ancestors: ReadonlySet<string> = new Set(),
): Break[] {
  const was = old.contract;
  const is = instantiated(present, was, fit);
  const versions = { was, is, fit, ancestors, parameters: pairParameters(was, is) };
  return (Object.keys(rules) as (keyof typeof rules)[]).filter((name) => rules[name](versions));
}

/** A parameter is known by its name. If that is gone, it is the newcomer in its position. */
function pairParameters(
  { parameters: before = [] }: Contract,
  { parameters: after = [] }: Contract,
): Versions['parameters'] {
  const isIn = (list: ContractParameter[], { name }: ContractParameter): boolean =>
    name !== undefined && list.some((other) => other.name === name);
  return before.map((was, index) => {
    const inPlace = after[index];
    if (inPlace && inPlace.name === was.name) return { was, is: inPlace, hasMoved: false };
    if (!isIn(after, was))
      return { was, is: inPlace && !isIn(before, inPlace) ? inPlace : undefined, hasMoved: false };
    // Dropping an earlier parameter shifts this one, which is no second break.
    return {
      was,
      is: after.find(({ name }) => name === was.name),
      hasMoved: before.every((old) => isIn(after, old)) || after.length >= before.length,
    };
  });
}

/** `f(x: int): int` may become `f[T](x: T): T`. Old calls then meet the new routine with `T` as `int`. */
function instantiated(symbol: SymbolSummary, was: Contract, fit: TypeFit): Contract {
  const { contract } = symbol;
  const { generics = [], parameters = [] } = contract;
  if (generics.length <= (was.generics?.length ?? 0)) return contract;
  const bindings = new Map(
    generics.flatMap(({ bound }, index) => {
      const word = genericWord(symbol, index);
      const [type] = parameters.flatMap((each, at) =>
        meaningsOf(word, each.type, was.parameters?.[at]?.type),
      );
      const isNew = index >= (was.generics?.length ?? 0);
      return isNew && type && fit.holds(type, bound, 'parameter') ? [[word, type] as const] : [];
    }),
  );
  return rewrite(contract, (word) => bindings.get(word));
}

/** What a type has where a pattern has the word: `T` is `int` for `list[T]` and `list[int]`. */
function meaningsOf(word: string, pattern: Terms = [], type: Terms = []): Terms[] {
  return pattern.flatMap((term, at) => {
    const other = type[at];
    if (term === word && other) return [at === pattern.length - 1 ? type.slice(at) : [other]];
    return typeof term === 'object' && typeof other === 'object'
      ? meaningsOf(word, term.terms, other.terms)
      : [];
  });
}
