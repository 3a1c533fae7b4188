import { forThisPage } from './visit.ts';

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

/** Handles an event for every element that matches, now or later. */
export function delegate<Type extends keyof DocumentEventMap, Target extends Element = HTMLAnchorElement>(
  type: Type,
  selector: string,
  handle: (target: Target, event: DocumentEventMap[Type]) => void,
): void {
  const listener = (event: DocumentEventMap[Type]): void => {
    const target = event.target instanceof Element ? event.target.closest<Target>(selector) : null;
    if (target) handle(target, event);
  };
  // Capturing comes before Astro's router, which follows any link whose click has not been prevented.
  document.addEventListener(type, listener, { ...forThisPage(), capture: true });
}

/** The id that an address leads to. */
export function targetIdOf({ hash }: HTMLAnchorElement | Location): string {
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return hash.slice(1);
  }
}
