import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { many } from '../site/support.ts';
import { repositoryRoot } from '../support/cli.ts';
import { createFolder } from '../support/project.ts';

const lines = (count, line) => Object.values(many(count, (n) => [n, line(n)])).join('\n');

const blocks = `= Blocks

NOTE: A \`note\` with a https://example.org[link].

TIP: A tip.footnote:[A footnote.]

IMPORTANT: Important.

WARNING: A warning.

CAUTION: A caution.

.A sidebar
****
Beside the point.
****

.An example
====
[source,js,linenums]
----
const averyveryveryveryveryveryveryveryveryveryveryveryverylongname = boil("water", 100); // <1>
pour();
----
<1> Boils.
====

.Wide
|===
${'|Heading '.repeat(12)}

${'|unbreakable_cell_text '.repeat(12)}
|===

* [x] Done
* [ ] ${'Unbreakable'.repeat(12)}

Term:: Its meaning.

[verse]
Two
lines
`;

/** An Astro project with every theming option, under a base, with flat addresses. */
export function createProject() {
  const inRepository = (path) => JSON.stringify(join(repositoryRoot, path));
  const root = createFolder({
    'package.json': '{ "type": "module" }',
    'astro.config.mjs': `import docmoor from '${pathToFileURL(join(repositoryRoot, 'integration/index.ts'))}';
      export default {
        base: '/docs',
        site: 'https://example.org',
        cacheDir: 'cache',
        vite: { cacheDir: 'cache/vite' },
        integrations: [docmoor({
          title: 'Pots', sources: ['doc', 'lib'], routes: 'flat', lang: 'en-GB',
          logo: 'logo.svg', accent: 'yellow', customCss: ['own.css'],
          components: { Header: 'Header.astro', Footer: 'Footer.astro', Layout: 'Layout.astro' },
        })],
      };`,
    'logo.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4" cy="4" r="4"/></svg>',
    'own.css': 'h1 { font-style: italic; font-size: 40px }',
    'Header.astro': `---\nimport Header from ${inRepository('src/components/Header.astro')};\n---\n<Header {...Astro.props}><span>v2</span></Header>`,
    'Footer.astro': '<footer>The foot of {Astro.props.entry.title}</footer>',
    'Layout.astro': `---\nimport Layout from ${inRepository('src/components/Layout.astro')};\n---\n<Layout {...Astro.props}><meta slot="head" name="own" /><slot /></Layout>`,
    'src/pages/about.astro': `---\nimport Layout from ${inRepository('src/components/Layout.astro')};\n---\n<Layout entry={{ title: 'About' }}><h1>About</h1></Layout>`,
    'doc/blocks.adoc': blocks,
    'doc/use.md': '# Use\n\nFirst [pour](../lib/pot.nim#pour,int).\n\n## Steps\n\nOne.\n\n## Risks\n\nNone.',
    'lib/pot.nim': `runnableExamples:
  step001 Pot()
  step002 Pot()
type Pot* = object
  litres*: float ## How much.
proc pour*(cups: int) {.raises: [IOError, ValueError, OSError], tags: [].} = ## Pours some cups.
  discard
when defined(steam):
  proc pour*(pot: Pot) {.deprecated: "use tip", since: (1, 3).} = discard
${lines(40, (n) => `proc step${n}*(pot: Pot) = ## Step ${n}.\n  discard`)}`,
    ...many(70, (n) => [`lib/parts/part${n}.nim`, 'const size* = 1']),
  });
  symlinkSync(join(repositoryRoot, 'node_modules'), join(root, 'node_modules'), 'junction');
  return root;
}
