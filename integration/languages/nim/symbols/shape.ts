import type { Shape } from '../../../model/symbol.ts';
import type { Placed } from '../module/outline.ts';
import { nameOf, show } from '../syntax/tokens.ts';
import { evidentType, parameterType } from '../syntax/type-text.ts';

export function shapeOf({ declaration, using }: Pick<Placed, 'declaration' | 'using'>): Shape {
  if (declaration.is === 'value') return { result: show(declaration.type) || evidentType(declaration.value) };
  const names = declaration.generics.flatMap((binding) => binding.names.map(({ token }) => nameOf(token)));
  const generics = names.length > 0 ? names : undefined;
  if (declaration.is === 'type') return { generics, form: declaration.form };
  const parameters = declaration.parameters.flatMap((binding) =>
    binding.names.map((name) => ({
      name: nameOf(name.token),
      type: parameterType(binding, name, using),
      default: show(binding.value) || undefined,
    })),
  );
  return { generics, parameters, result: show(declaration.result) || undefined };
}
