/** The macros of `@springio/asciidoctor-extensions`, which all of Spring's manuals use. They can mean nothing else. */
import { type AbstractBlock, Block, Inline, type Registry } from '@asciidoctor/core';
import type { UnplacedFinding } from '../../../model/finding.ts';
import { javadocLink } from './javadoc.ts';

type Report = (finding: UnplacedFinding) => void;
type Given = Record<string, unknown>;

export function addSpringMacros(registry: Registry, report: Report): void {
  registry.inlineMacro('javadoc', function () {
    this.positionalAttributes('text');
    this.process((parent, target, given) => javadoc(parent, target, given, report));
  });
  registry.inlineMacro('configprop', function () {
    this.process(configProperty);
  });
  registry.blockMacro('include-code', function () {
    // Its files are read with the tree, when the block's place is known.
    this.process(
      (parent, target, given) => new Block(parent, 'include-code', { attributes: { ...given, target } }),
    );
  });
}

function javadoc(parent: AbstractBlock, target: string, { text, format }: Given, report: Report): Inline {
  const { name, url } = javadocLink(target, format, parent.document.attributes);
  const shown = typeof text === 'string' ? text : `<code>${name}</code>`;
  if (url) return new Inline(parent, 'anchor', shown, { type: 'link', target: url });
  report({
    code: 'generated-target',
    message:
      "`javadoc:` links to pages that the project's own build makes, so its names are shown without links.",
    hint: 'Set the attribute `javadoc-location` to their address on the web.',
  });
  return new Inline(parent, 'quoted', shown, { type: 'unquoted' });
}

/** `server.max-size`, or as a variable of the environment `SERVER_MAXSIZE`. */
function configProperty(parent: AbstractBlock, name: string, { format }: Given): Inline {
  const shown = format === 'envvar' ? name.replaceAll('-', '').replaceAll('.', '_').toUpperCase() : name;
  return new Inline(parent, 'quoted', shown, { type: 'monospaced' });
}
