import { gemoji } from 'gemoji';
import type { Element, Root } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { eachElement } from '../../../base/hast.ts';
import { element, text } from '../../../model/tree.ts';
import { reportUnknownSyntax } from '../../shared/unknown-syntax.ts';
import type { Construct, Inline } from './construct.ts';
import type { Found } from './found.ts';

/** By GitHub's names, and by Unicode's, from which MkDocs has most of its own: `man_raising_hand`. */
const characters = new Map([
  ...gemoji.map(({ description, emoji }) => [description.toLowerCase().replace(/\W+/g, '_'), emoji] as const),
  ...gemoji.flatMap(({ names, emoji }) => names.map((name) => [name, emoji] as const)),
]);

const code = /:(?<name>[\w+-]+):/dy;

export const emoji: Construct = () => ({ inlines: [{ pattern: code, read: readEmoji }] });

function readEmoji({ groups: { name = '' }, range: [start, end], subject }: Found): Inline | undefined {
  // `1:100:2` is a ratio.
  const isInWord = /^\w.*\w$/.test(subject.source.text.slice(Math.max(start - 1, 0), end + 1));
  const character = isInWord ? undefined : characters.get(name);
  return character ? { build: () => element('span', {}, [character]) } : undefined;
}

const iconCode =
  /:(?:material|octicons|simple|lucide|fontawesome-[a-z]+)-(?<name>[a-z\d-]+?)(?:-(?:16|24))?:/dy;

/** In a table of features, these icons are the answer. */
const meanings: [name: RegExp, character: string][] = [
  [/^check(?:-all|-bold|-circle.*)?$/, '✓'],
  [/^(?:close|x|xmark|times)(?:-thick|-circle.*)?$/, '✗'],
];

/** Material's icons, which docmoor does not have. Beside words they are ornaments, and alone they are named. */
export const icons: Construct = ({ context }) => {
  let isUsed = false;
  const read = (found: Found): Inline => ({
    build(): Element {
      const { name = '' } = found.groups;
      const character = meanings.find(([pattern]) => pattern.test(name))?.[1];
      if (character) return element('span', {}, [character]);
      isUsed = true;
      reportUnknownSyntax(context, {
        what: 'icon codes',
        span: found.span(),
        outcome: 'the icons are left out',
        hint: 'Where an icon says more than the words beside it, write a word or an emoji.',
      });
      return element('span', { dataIcon: name });
    },
  });
  return { inlines: [{ pattern: iconCode, read }], finish: (body) => void (isUsed && nameLoneIcons(body)) };
};

function nameLoneIcons(body: Root): void {
  eachElement(body, (parent) => {
    for (const child of parent.children) {
      const name = child.type === 'element' ? child.properties.dataIcon : undefined;
      if (child.type !== 'element' || typeof name !== 'string' || plainText(parent).trim()) continue;
      child.children = [text(name.replaceAll('-', ' '))];
    }
  });
}
