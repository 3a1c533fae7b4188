import type { Element, ElementContent, Parents } from 'hast';
import { hasClass, headingDepth } from '../../../base/hast.ts';
import { element } from '../../../model/tree.ts';
import { htmlSchema } from '../../shared/raw-html.ts';
import { reportUnknownSyntax } from '../../shared/unknown-syntax.ts';
import type { Construct, Content, Inline, Respelling } from './construct.ts';
import type { Found } from './found.ts';
import { attributeIn, tagAttributes } from './tags.ts';

const badge = new RegExp(`<Badge${tagAttributes}/>`, 'dy');
const badgeAround = new RegExp(`<Badge${tagAttributes}>(?<label>[^<\\n]+)</Badge>`, 'dy');
const tag = new RegExp(String.raw`<(?<name>[A-Z]\w*)${tagAttributes}(?<slash>/)?>`, 'dy');

/** Components in a `.md` file, where no code is run. Of an `.mdx` file's, it only places the badges. */
export const components: Construct = ({ context, isMdx }) => {
  const readTag = (found: Found): Respelling | undefined => {
    const { name = '', slash } = found.groups;
    // `<BR/>` is HTML in capitals, but `<FAQ />` is not.
    if (name === name.toUpperCase() && htmlSchema.tagNames?.includes(name.toLowerCase())) return undefined;
    // Without an end, it is text, such as the type `List<Item>`.
    if (!slash && !found.subject.source.text.includes(`</${name}>`)) return undefined;
    // Its content is all that this one shows.
    if (name !== 'ClientOnly') {
      const outcome = slash ? 'it is left out' : 'only its content is shown';
      const isImportedPage = new RegExp(`^import ${name} from .*\\.mdx?["']`, 'm').test(context.file.text);
      reportUnknownSyntax(context, {
        what: `the component \`<${name}>\``,
        span: found.span(),
        outcome,
        leavesGap: isImportedPage,
      });
    }
    return [{ range: found.range, text: slash ? '' : `<${name}>` }];
  };
  if (isMdx) return { finish: moveBadgesOutOfHeadings };
  return {
    inlines: [
      { pattern: badge, read: readBadge },
      { pattern: badgeAround, read: readBadgeAround },
      { pattern: tag, read: readTag },
    ],
    finish: moveBadgesOutOfHeadings,
  };
};

/** VitePress counts the words between a component's tags as its heading's own. */
const inAnchors = new WeakSet<Element>();

/** A badge or an icon is no part of its heading's anchor, nor of the page's title. */
function moveBadgesOutOfHeadings(parent: Parents): void {
  const isBadge = (node: ElementContent): node is Element =>
    node.type === 'element' && (hasClass(node, 'badge') || hasClass(node, 'icon')) && !inAnchors.has(node);
  parent.children = parent.children.flatMap((node) => {
    if (node.type === 'element') moveBadgesOutOfHeadings(node);
    if (node.type !== 'element' || !headingDepth(node) || !node.children.some(isBadge)) return [node];
    const badges = node.children.filter(isBadge).flatMap((each) => [each, ' ']);
    node.children = node.children.filter((child) => !isBadge(child));
    return [node, element('p', {}, badges.slice(0, -1))];
  });
}

function readBadge({ groups: { attributes } }: Found): Inline | undefined {
  const label = attributeIn(attributes, 'text');
  return label ? { build: () => element('span', { className: ['badge'] }, [label]) } : undefined;
}

function readBadgeAround(found: Found): Inline {
  const build = ({ children }: Content): Element => {
    const shown = element('span', { className: ['badge'] }, children);
    inAnchors.add(shown);
    return shown;
  };
  return { content: found.rangeOf('label'), build };
}
