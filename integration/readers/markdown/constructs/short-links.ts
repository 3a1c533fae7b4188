import { link } from '../../../model/tree.ts';
import type { Construct, Inline } from './construct.ts';
import type { Found } from './found.ts';

const provider = '(?:(?<provider>github|gitlab|bitbucket|twitter|x):)?';
const repository = String.raw`(?:(?<user>[a-z\d][\w-]{0,40})/)?(?<repo>[\w.-]{0,99}\w)`;
/** The text of a link is left alone. */
const outsideLink = String.raw`(?![^[]{0,200}\][([])`;
/** `#12`, also after `repo`, `user/repo` or `gitlab:user/repo`. Those stay in front of the link, as text. */
const issue = new RegExp(
  String.raw`(?=#\d)(?<=(?<![\w&/:.-])${provider}(?:${repository})?)#(?<number>\d+)\b${outsideLink}`,
  'diy',
);
/** `@user` and `@user/repo`. */
const mention = new RegExp(
  String.raw`(?<![\w/])@${provider}(?<path>[a-z\d][\w-]*(?:/[\w.-]*\w)?)(?![\w-])${outsideLink}`,
  'diy',
);
const sites = new Map([
  ['github', 'github.com'],
  ['gitlab', 'gitlab.com'],
  ['bitbucket', 'bitbucket.org'],
  ['twitter', 'twitter.com'],
  ['x', 'x.com'],
]);

/** The short links of PyMdown's MagicLink, whose options name the project's own repository. */
export const shortLinks: Construct = ({ manual }) => {
  const options = manual?.config.find('pymdownx.magiclink');
  const isOn = (name: string): boolean => options?.at(name).value === true;
  const linkTo = (found: Found, path: string): Inline | undefined => {
    const site = sites.get(found.groups.provider ?? options?.text('provider') ?? 'github');
    const span = found.span();
    // The address is not spelt out, so there is nothing for a repair to rewrite.
    const reference = {
      target: { kind: 'url', url: `https://${site}/${path}` },
      span: { ...span, end: span.start },
    } as const;
    return site ? { build: () => link(reference, [found.typed]) } : undefined;
  };
  const readIssue = (found: Found): Inline | undefined => {
    const { user = options?.text('user'), repo = options?.text('repo'), number } = found.groups;
    return user && repo ? linkTo(found, `${user}/${repo}/issues/${number}`) : undefined;
  };
  const readMention = (found: Found): Inline | undefined => linkTo(found, found.groups.path ?? '');
  const issues = isOn('repo_url_shorthand') ? [{ pattern: issue, read: readIssue }] : [];
  const hasMentions = isOn('repo_url_shorthand') || isOn('social_url_shorthand');
  return { inlines: [...issues, ...(hasMentions ? [{ pattern: mention, read: readMention }] : [])] };
};
