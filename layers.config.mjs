/** What `integration/` holds, in the order that data flows. Each may import only those before it. */
const layers = [
  'base/',
  'model/',
  'options/',
  'work/',
  'sources/',
  'readers/',
  'read/',
  'links/',
  'check/',
  'history/',
  'site/',
  'exports/',
  'pipeline.ts',
  'publishers.ts',
  'snapshot.ts',
  'terminal.ts',
  'astro/',
  'cli/',
  'index.ts',
];

const oneOf = (names) => `^integration/(${names.join('|')})`;
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

/** The rules for dependency-cruiser. */
export default {
  forbidden: [
    ...layers.map((layer, index) =>
      forbid(
        'imports-a-later-layer',
        { path: oneOf([layer]) },
        { path: '^integration/', pathNot: oneOf(layers.slice(0, index + 1)) },
      ),
    ),
    forbid('is-in-no-layer', { pathNot: oneOf(layers) }, {}),
    forbid(
      'knows-a-language',
      { pathNot: oneOf(['readers/']) },
      { path: oneOf(['readers/']), pathNot: oneOf(['readers/index.ts']) },
    ),
    forbid(
      'imports-astro',
      { pathNot: oneOf(['astro/']) },
      { path: '(^|node_modules/)(astro|@astrojs)(/|$)' },
    ),
    forbid(
      'imports-itself-in-a-circle',
      {},
      { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    ),
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
