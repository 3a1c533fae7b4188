/** Fills values into docmoor's own words. Browsers run this too. */
import { remember } from '../../base/collections.ts';

/** A phrase with a `{count}`, in the forms that its language has. */
export type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Some phrases of a table, and the language that picks among their plural forms. */
type Phrases<Key extends string> = Record<NoInfer<Key>, string | Plural> & { locale: string };

/** A phrase as its text and its values in turn, so that a value can be a link. */
export function phrase<Key extends string, Value>(
  words: Phrases<Key>,
  key: Key,
  values: Record<string, Value>,
): (string | Value)[] {
  const entry: string | Plural = words[key];
  const template = typeof entry === 'string' ? entry : formFor(Number(values.count), entry, words.locale);
  return template.split(/\{(\w+)\}/).map((part, index) => (index % 2 ? (values[part] ?? `{${part}}`) : part));
}

export function say<Key extends string>(
  words: Phrases<Key>,
  key: Key,
  values: Record<string, string | number>,
): string {
  return phrase(words, key, values).join('');
}

/** By locale. Making the rules takes far longer than using them. */
const pluralRules = new Map<string, Intl.PluralRules>();

function formFor(count: number, forms: Plural, locale: string): string {
  const rules = remember(pluralRules, locale, () => new Intl.PluralRules(locale));
  return forms[rules.select(count)] ?? forms.other;
}
