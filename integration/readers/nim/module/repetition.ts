import type { Finding } from '../../../model/finding.ts';
import { limits } from '../../../model/limits.ts';
import type { Binding } from '../syntax/bindings.ts';
import type { Declaration, TypePart } from '../syntax/declarations.ts';
import { spanOf, type Tokens } from '../syntax/tokens.ts';

/** The cost of one copied character, which is also styled, linked and indexed again. */
const weight = 32;

/**
 * In `a, b, c: Type ## text`, every name gets a copy of the type and the text, so the output could grow
 * with the square of the input. This counts the copies of one module.
 */
export class RepetitionBudget {
  #left: number = limits.expansion;
  #previous: Declaration | undefined;

  /** Charges for a declaration's copies. Returns a finding if they exceed what is left. */
  charge(declaration: Declaration): Finding | undefined {
    const cost = weight * this.#repeatedIn(declaration);
    this.#previous = declaration;
    if (cost <= this.#left) {
      this.#left -= cost;
      return undefined;
    }
    return {
      code: 'limit-exceeded',
      message: `Too many names share one type or comment, so ${declaration.name.token.text} was not read.`,
      hint: 'Declare the names one by one, or give the type a name.',
      span: spanOf(declaration.name.token),
    };
  }

  #repeatedIn(declaration: Declaration): number {
    if (declaration.is === 'value') {
      const { extent, type, value, comments } = declaration;
      return extent === this.#previous?.extent ? lengthOf(type) + lengthOf(value) + lengthOf(comments) : 0;
    }
    const own = declaration.is === 'type' ? inParts(declaration.parts) : inBindings(declaration.parameters);
    return own + inBindings(declaration.generics);
  }
}

function inParts(parts: readonly TypePart[]): number {
  return parts.reduce((sum, part) => {
    if (part.is === 'fields') return sum + inBindings([part.binding], part.comments);
    return part.branches.reduce((inner, branch) => inner + inParts(branch.parts), sum);
  }, 0);
}

function inBindings(bindings: readonly Binding[], comments: Tokens = []): number {
  return bindings.reduce(
    (sum, { names, type, value }) =>
      names.length > 1
        ? sum + (names.length - 1) * (lengthOf(type) + lengthOf(value) + lengthOf(comments))
        : sum,
    0,
  );
}

function lengthOf(tokens: Tokens): number {
  return tokens.reduce((sum, { start, end }) => sum + end - start, 0);
}
