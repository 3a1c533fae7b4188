import type { Element } from 'hast';
import { admonition, ownLabel, type Tone } from '../../../model/tree.ts';
import { fold } from '../../../model/widgets.ts';
import type { Content } from './construct.ts';

const kindsByTone: Record<Tone, string> = {
  note: 'note info todo abstract summary tldr question help faq example quote cite seealso secondary',
  tip: 'tip hint success check done',
  important: 'important',
  warning: 'warning warn caution attention',
  danger: 'danger error failure fail missing bug',
};

const tones = new Map(
  Object.entries(kindsByTone).flatMap(([tone, kinds]) =>
    kinds.split(' ').map((kind) => [kind, tone as Tone]),
  ),
);

/** Whether any generator has notes of this kind. */
export function isNoteKind(kind: string): boolean {
  return tones.has(kind.toLowerCase());
}

/** A note, or with `folded` one that opens from its title. Without a title of its own, its kind is its title. */
export function note(kind: string, { title, children }: Content, folded?: { open: boolean }): Element {
  const tone = tones.get(kind.toLowerCase());
  const heading = title.length > 0 ? title : [ownLabel(capitalised(kind))];
  return folded
    ? fold(heading, children, { ...folded, tone })
    : admonition(tone ?? 'note', heading, children);
}

export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
