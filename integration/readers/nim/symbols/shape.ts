import type { Parameter, Shape } from '../../../model/symbol.ts';
import type { TopLevel } from '../module/contents.ts';
import { type Binding, namesIn } from '../syntax/bindings.ts';
import { nameOf, show } from '../syntax/tokens.ts';
import { evidentType, parameterType } from '../syntax/type-text.ts';

export function shapeOf({ declaration, using }: Pick<TopLevel, 'declaration' | 'using'>): Shape {
  if (declaration.is === 'value') return { result: show(declaration.type) || evidentType(declaration.value) };
  const names = namesIn(declaration.generics);
  const generics = names.length > 0 ? names.map(({ token }) => nameOf(token)) : undefined;
  const constraints = generics && constraintsOf(declaration.generics);
  if (declaration.is === 'type') return { generics, constraints, form: declaration.form };
  const parameters: Parameter[] = [];
  for (const binding of declaration.parameters) {
    const value = show(binding.value) || undefined;
    for (const name of binding.names) {
      parameters.push({
        name: nameOf(name.token),
        type: parameterType(binding, name, using),
        default: value,
      });
    }
  }
  const { pragmas } = declaration.name;
  return {
    generics,
    constraints,
    parameters,
    result: show(declaration.result) || undefined,
    pragmas: pragmas.length > 0 ? pragmas.map(({ tokens }) => show(tokens)) : undefined,
  };
}

function constraintsOf(generics: readonly Binding[]): Map<string, string> | undefined {
  const constraints = new Map<string, string>();
  for (const { names, type } of generics) {
    if (type.length > 0) for (const { token } of names) constraints.set(nameOf(token), show(type));
  }
  return constraints.size > 0 ? constraints : undefined;
}
