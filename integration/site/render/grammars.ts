import type { LanguageRegistration } from 'shiki';

const cppNames = new Set(['cpp', 'c++', 'cc', 'cxx', 'hpp']);
const cppKeywords =
  'alignas auto catch class co_await co_return co_yield concept const_cast consteval constexpr constinit decltype delete dynamic_cast explicit export final friend mutable namespace new noexcept nullptr operator override private protected public reinterpret_cast requires static_assert static_cast template this throw try typename using virtual';

/** Shiki's grammar for a language, last, after those that it builds on. Empty if there is none. */
export async function bundledGrammars(name: string): Promise<LanguageRegistration[]> {
  if (cppNames.has(name)) return [...(await bundledGrammars('c')), lightCpp()];
  const { bundledLanguages } = await import('shiki/langs');
  const load = new Map(Object.entries(bundledLanguages)).get(name);
  return load ? (await load()).default : [];
}

/** C with more keywords. Shiki's own grammar for C++ takes a second to compile, and six styles gain little by it. */
function lightCpp(): LanguageRegistration {
  const patterns = [
    { begin: String.raw`\b(?:u8|[uUL])?R"([^ ()\\]*)\(`, end: String.raw`\)\1"`, name: 'string.raw' },
    { match: String.raw`\b(?:${cppKeywords.replaceAll(' ', '|')})\b`, name: 'keyword.other' },
  ];
  return {
    name: 'light-cpp',
    scopeName: 'source.light-cpp',
    patterns: [{ include: 'source.c' }],
    repository: {},
    injections: { 'L:source.light-cpp - comment - string': { patterns } },
  };
}
