import type { Parameter, Shape } from '../../../model/symbol.ts';
import type { Placed } from '../module/outline.ts';
import { namesIn } from '../syntax/bindings.ts';
import { nameOf, show } from '../syntax/tokens.ts';
import { evidentType, parameterType } from '../syntax/type-text.ts';

export function shapeOf({ declaration, using }: Pick<Placed, 'declaration' | 'using'>): Shape {
  if (declaration.is === 'value') return { result: show(declaration.type) || evidentType(declaration.value) };
  const names = namesIn(declaration.generics);
  const generics = names.length > 0 ? names.map(({ token }) => nameOf(token)) : undefined;
  if (declaration.is === 'type') return { generics, form: declaration.form };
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
  return { generics, parameters, result: show(declaration.result) || undefined };
}
